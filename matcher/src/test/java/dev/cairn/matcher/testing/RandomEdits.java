package dev.cairn.matcher.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;

/**
 * Makes seeded edits of every kind to a model of the {@link Zoo}. It remembers the objects that it
 * found or made, so it also edits and re-attaches those that have left the model.
 */
public final class RandomEdits {
  private final ResourceSet set;
  private final Random random;
  private final List<EObject> objects;
  private final List<Resource> resources;
  private Consumer<EObject> onCreate = object -> {};
  private boolean keepsResources;

  public RandomEdits(ResourceSet set, Random random) {
    this.set = set;
    this.random = random;
    this.objects = new ArrayList<>(ZooModels.objects(set));
    this.resources = new ArrayList<>(set.getResources());
  }

  /** Sets who is told of each new object before it is filled or linked. */
  public RandomEdits onCreate(Consumer<EObject> listener) {
    onCreate = listener;
    return this;
  }

  /** From now on, removes no resource from the set. */
  public RandomEdits keepResources() {
    keepsResources = true;
    return this;
  }

  /** Returns the objects that edits may touch. The list is live, and may be shortened. */
  public List<EObject> objects() {
    return objects;
  }

  /** Returns the resources that edits may touch. The list is live, and may be shortened. */
  public List<Resource> resources() {
    return resources;
  }

  /** Makes one edit of any kind; now and then it has no effect. */
  public void edit() {
    int choice = random.nextInt(40);
    if (choice < 5 || objects.isEmpty()) {
      addChild();
    } else if (choice < 6) {
      create(pick(Zoo.CONCRETE));
    } else if (choice < 14) {
      editFeature(RandomEdits::isStructural);
    } else if (choice < 17) {
      editRoots(pick(resources).getContents());
    } else if (choice < 18) {
      editResources();
    } else if (choice < 19) {
      editMap();
    } else if (choice < 20) {
      EObject victim = pick(objects);
      if (victim.eClass() != Zoo.ENTRY) {
        EcoreUtil.remove(victim);
      }
    } else {
      editValueOrLink();
    }
  }

  /** Edits an attribute, or a reference that moves no object. */
  public void editValueOrLink() {
    editFeature(feature -> !isStructural(feature));
  }

  /** Makes an object, perhaps fills and links it, attaches it and perhaps gives it an xmi:id. */
  public void addChild() {
    EObject child = create(pick(Zoo.CONCRETE));
    for (int i = random.nextInt(3); i > 0; i--) {
      edit(child, feature -> !isStructural(feature));
    }
    String feature =
        child.eClass() == Zoo.AREA ? "areas" : child.eClass() == Zoo.KEEPER ? "keepers" : "animals";
    List<EObject> areas =
        objects.stream().filter(area -> area.eClass() == Zoo.AREA && area != child).toList();
    if (!areas.isEmpty()) {
      EList<Object> siblings = Zoo.list(pick(areas), feature);
      siblings.add(random.nextInt(siblings.size() + 1), child);
    }
    if (random.nextBoolean() && child.eResource() instanceof XMLResource file) {
      file.setID(child, "x" + Long.toHexString(random.nextLong()));
    }
  }

  private static boolean isStructural(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && (reference.isContainment() || reference.isContainer());
  }

  private EObject create(EClass type) {
    EObject object = Zoo.create(type);
    onCreate.accept(object);
    objects.add(object);
    return object;
  }

  private void editFeature(Predicate<EStructuralFeature> filter) {
    edit(pick(objects), filter);
  }

  private void edit(EObject object, Predicate<EStructuralFeature> filter) {
    List<EStructuralFeature> features =
        object.eClass().getEAllStructuralFeatures().stream()
            .filter(filter)
            .filter(
                feature ->
                    !feature.isDerived()
                        && feature.getEType() != Zoo.ENTRY
                        && !feature.getName().equals("key"))
            .toList();
    if (features.isEmpty()) {
      return;
    }
    EStructuralFeature feature = pick(features);
    List<Object> values = candidates(object, feature);
    if (random.nextInt(10) == 0) {
      object.eUnset(feature);
    } else if (feature.isMany()) {
      editList(Zoo.list(object, feature.getName()), values, feature.isUnique());
    } else if (feature.getEType().getDefaultValue() == null
        && (values.isEmpty() || random.nextInt(5) == 0)) {
      object.eSet(feature, null);
    } else {
      object.eSet(feature, pick(values));
    }
  }

  private List<Object> candidates(EObject owner, EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return objects.stream()
          .filter(target -> mayLink(owner, reference, target))
          .map(Object.class::cast)
          .toList();
    }
    return switch (feature.getEType().getName()) {
      case "EString" -> List.of("a", "b", "c", "$1");
      case "EDouble" -> List.of(0.0, -0.0, 0.5, 2.0);
      case "ELong" -> List.of(0L, 1L, Long.MAX_VALUE);
      case "EBoolean" -> List.of(false, true);
      case "Mood" -> List.copyOf(Zoo.MOOD.getELiterals());
      default -> List.of(0, 1, 2, 3);
    };
  }

  /**
   * Leaves out containment cycles, and loops of a self-opposite, on which EMF corrupts the model.
   */
  private static boolean mayLink(EObject owner, EReference reference, EObject target) {
    return reference.getEReferenceType().isInstance(target)
        && !(reference.isContainment() && EcoreUtil.isAncestor(target, owner))
        && !(reference.isContainer() && EcoreUtil.isAncestor(owner, target))
        && !(reference.getEOpposite() == reference && owner == target);
  }

  private <T> void editList(EList<T> list, List<T> candidates, boolean unique) {
    List<T> fresh = new ArrayList<>(candidates);
    if (unique) {
      fresh.removeAll(list);
    }
    Collections.shuffle(fresh, random);
    int choice = random.nextInt(list.isEmpty() ? 7 : 12);
    if (choice == 6) {
      list.clear();
    } else if (choice == 7 || choice == 8) {
      list.remove(random.nextInt(list.size()));
    } else if (choice == 9) {
      list.move(random.nextInt(list.size()), random.nextInt(list.size()));
    } else if (choice == 10) {
      list.removeAll(list.stream().filter(value -> random.nextBoolean()).toList());
    } else if (fresh.isEmpty()) {
      return;
    } else if (choice == 11) {
      list.set(random.nextInt(list.size()), fresh.get(0));
    } else if (choice < 2) {
      list.add(fresh.get(0));
    } else if (choice < 4) {
      list.add(random.nextInt(list.size() + 1), fresh.get(0));
    } else {
      list.addAll(random.nextInt(list.size() + 1), fresh.subList(0, Math.min(3, fresh.size())));
    }
  }

  private void editRoots(EList<EObject> roots) {
    editList(roots, objects.stream().filter(object -> object.eClass() != Zoo.ENTRY).toList(), true);
  }

  private void editResources() {
    Resource resource = pick(resources);
    if (resources.size() < 4 && random.nextBoolean()) {
      resources.add(
          set.createResource(URI.createURI("memory:/zoo/extra" + resources.size() + ".xmi")));
    } else if (resource.getResourceSet() == null) {
      set.getResources().add(random.nextInt(set.getResources().size() + 1), resource);
    } else if (keepsResources || random.nextBoolean()) {
      set.getResources().move(0, resource);
    } else {
      set.getResources().remove(resource);
    }
  }

  private void editMap() {
    List<EObject> keepers =
        objects.stream().filter(object -> object.eClass() == Zoo.KEEPER).toList();
    if (!keepers.isEmpty()) {
      @SuppressWarnings("unchecked") // As the entry class declares.
      EMap<String, Integer> map =
          (EMap<String, Integer>) pick(keepers).eGet(Zoo.feature("rations"));
      String key = pick(List.of("hay", "fish", "nuts"));
      if (random.nextInt(3) == 0) {
        map.removeKey(key);
      } else {
        map.put(key, random.nextInt(3));
      }
    }
  }

  private <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
