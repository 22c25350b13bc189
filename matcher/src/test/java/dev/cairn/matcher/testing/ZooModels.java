package dev.cairn.matcher.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.xmi.XMLResource;

/** Reads models the slow and plain way, as a reference for tests. */
public final class ZooModels {
  private ZooModels() {}

  /** Returns the objects of a scope in the order of the containment tree. */
  public static List<EObject> objects(Notifier scope) {
    Set<EObject> objects = new LinkedHashSet<>();
    if (scope instanceof EObject root) {
      objects.add(root);
      root.eAllContents().forEachRemaining(objects::add);
    } else if (scope instanceof Resource resource) {
      for (TreeIterator<EObject> tree = resource.getAllContents(); tree.hasNext(); ) {
        EObject object = tree.next();
        if (object.eResource() == resource) {
          objects.add(object);
        } else {
          tree.prune();
        }
      }
    } else {
      for (Resource resource : List.copyOf(((ResourceSet) scope).getResources())) {
        resource.getContents().forEach(root -> objects.addAll(objects(root)));
      }
    }
    objects.removeIf(EObject::eIsProxy);
    return List.copyOf(objects);
  }

  /** Returns the set, its first resource or that resource's first root, by turns. */
  public static Notifier scope(ResourceSet set, int turn) {
    Resource first = set.getResources().get(0);
    return List.of(set, first, first.getContents().get(0)).get(turn % 3);
  }

  /** Describes all that can be seen of the objects, naming each by its place in the list. */
  public static String dump(List<EObject> objects) {
    StringBuilder text = new StringBuilder();
    for (EObject object : objects) {
      Resource resource = object.eResource();
      text.append(describe(object, objects))
          .append(' ')
          .append(object.eClass().getName())
          .append(" in ")
          .append(describe(object.eContainer(), objects))
          .append(" of ")
          .append(resource == null ? null : resource.getURI())
          .append(" id ")
          .append(resource instanceof XMLResource file ? file.getID(object) : null)
          .append('\n');
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        if (!feature.isDerived()) {
          text.append("  ")
              .append(describe(object, objects))
              .append('.')
              .append(feature.getName())
              .append(object.eIsSet(feature) ? " set " : " unset ")
              .append(describe(object.eGet(feature), objects))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  /** Returns the saved form of each resource, without the links that dangle. */
  public static String xmi(List<Resource> resources) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      for (Resource resource : resources) {
        bytes.write((resource.getURI() + "\n").getBytes(StandardCharsets.UTF_8));
        resource.save(
            bytes,
            Map.of(
                XMLResource.OPTION_PROCESS_DANGLING_HREF,
                XMLResource.OPTION_PROCESS_DANGLING_HREF_DISCARD));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Returns the top of a chain of nested areas. */
  public static EObject chain(int length) {
    EObject top = Zoo.create(Zoo.AREA);
    for (int i = 1; i < length; i++) {
      EObject parent = Zoo.create(Zoo.AREA);
      Zoo.list(parent, "areas").add(top);
      top = parent;
    }
    return top;
  }

  /**
   * Saves an area that likes two roots of another file and contains one of them; returns its URI.
   */
  public static URI saveLinkedFiles(Path folder) throws IOException {
    ResourceSet set = Zoo.resourceSet();
    Resource main = set.createResource(URI.createFileURI(folder.resolve("main.xmi").toString()));
    Resource annex = set.createResource(URI.createFileURI(folder.resolve("annex.xmi").toString()));
    main.getContents().add(chain(2));
    EObject root = main.getContents().get(0);
    annex.getContents().addAll(List.of(root.eContents().get(0), Zoo.create(Zoo.KEEPER)));
    Zoo.list(root, "likes").addAll(annex.getContents());
    main.save(null);
    annex.save(null);
    return main.getURI();
  }

  private static String describe(Object value, List<EObject> objects) {
    if (value instanceof List<?> list) {
      return list.stream().map(element -> describe(element, objects)).toList().toString();
    }
    return value instanceof EObject && !(value instanceof Enumerator)
        ? "#" + objects.indexOf(value)
        : String.valueOf(value);
  }
}
