package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/**
 * The names that plans use for the objects of an input: URI fragments as they were when the
 * snapshot was taken. A path is spelled out only on demand, since all paths of a deep tree together
 * are quadratic in size. Immutable, and safe to share between threads.
 */
public final class ObjectNames implements InputNames {
  /** Plans call created objects $1, $2 and so on; a slash starts a path, and # follows a file. */
  private static final Pattern RESERVED = Pattern.compile("|\\$\\d+|/.*|.*#.*", Pattern.DOTALL);

  /** Where an object is. A root's segment starts with its file, and it has no parent. */
  private record Place(@Nullable EObject parent, String segment) {
    // Written out because the generated methods are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place
          && parent == place.parent
          && segment.equals(place.segment);
    }

    @Override
    public int hashCode() {
      return 31 * Objects.hashCode(parent) + segment.hashCode();
    }
  }

  private final Map<EObject, Place> places = new HashMap<>();
  private final Map<Place, EObject> byPlace = new HashMap<>();
  private final Map<EObject, String> ids = new HashMap<>();
  private final Map<String, EObject> byId = new HashMap<>();

  private ObjectNames() {}

  /** Names the objects of an object's tree, a resource or a resource set. */
  public static ObjectNames of(Notifier scope) {
    Scope model = new Scope(scope);
    ObjectNames names = new ObjectNames();
    synchronized (ModelLock.of(model)) {
      if (scope instanceof EObject root) {
        names.addFile("", List.of(root), true);
      } else {
        names.addFiles(model.resources());
      }
    }
    return names;
  }

  @Override
  public @Nullable String nameOf(EObject object) {
    if (ids.containsKey(object) || !places.containsKey(object)) {
      return ids.get(object);
    }
    Deque<String> segments = new ArrayDeque<>();
    for (Place place = places.get(object); place != null; place = places.get(place.parent())) {
      segments.addFirst(place.segment());
    }
    return String.join("/", segments);
  }

  @Override
  public @Nullable EObject find(String name) {
    EObject object = byId.get(name);
    int path = name.indexOf('#') + 1;
    if (object != null || !name.startsWith("/", path)) {
      return object;
    }
    String file = name.substring(0, path);
    String[] segments = name.substring(path + 1).split("/", -1);
    object = byPlace.get(new Place(null, file + "/" + segments[0]));
    if (object == null && (segments[0].isEmpty() || segments[0].equals("0"))) {
      // EMF takes both spellings for the first root.
      object = byPlace.get(new Place(null, file + (segments[0].isEmpty() ? "/0" : "/")));
    }
    for (int i = 1; i < segments.length && object != null; i++) {
      object = byPlace.get(new Place(object, segments[i]));
    }
    return object;
  }

  private void addFiles(List<Resource> resources) {
    prefixesOf(resources).forEach((resource, file) -> addFile(file, resource.getContents(), false));
  }

  /** Returns the ID by which the object may be named, unless another has it too. */
  static @Nullable String idOf(EObject object, @Nullable Resource resource) {
    String id = resource instanceof XMLResource xml ? xml.getID(object) : null;
    id = id == null ? EcoreUtil.getID(object) : id;
    return id == null || RESERVED.matcher(id).matches() ? null : id;
  }

  /** Returns what the names in each resource start with. */
  static Map<Resource, String> prefixesOf(List<Resource> resources) {
    Map<Resource, String> prefixes = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Resource resource : resources) {
      String file = taken.isEmpty() ? "" : relativeUri(resource, resources.get(0)) + "#";
      while (!taken.add(file)) {
        file = taken.size() + ":" + file;
      }
      prefixes.put(resource, file);
    }
    return prefixes;
  }

  private static String relativeUri(Resource resource, Resource first) {
    URI uri = resource.getURI();
    URI base = first.getURI();
    if (uri == null) {
      return "";
    }
    boolean comparable = base != null && !base.isRelative() && !uri.isRelative();
    return (comparable ? uri.deresolve(base, true, true, false) : uri).trimFragment().toString();
  }

  private void addFile(String file, List<EObject> roots, boolean withOtherFiles) {
    TreeWalker walker = new TreeWalker(false);
    Map<String, EObject> claims = new HashMap<>();
    Set<String> duplicates = new HashSet<>();
    Predicate<EObject> belongs =
        child -> !child.eIsProxy() && (withOtherFiles || Scope.directResource(child) == null);
    for (int index = 0; index < roots.size(); index++) {
      EObject root = roots.get(index);
      Set<EObject> visited = new HashSet<>();
      place(root, new Place(null, file + (roots.size() == 1 ? "/" : "/" + index)));
      walker.walkWithResources(
          root,
          object -> (object == root || belongs.test(object)) && visited.add(object),
          (object, resource) -> {
            placeChildren(object, belongs);
            String id = idOf(object, resource);
            if (id != null && claims.put(id, object) != null) {
              duplicates.add(id);
            }
          });
    }
    claims.keySet().removeAll(duplicates);
    claims.forEach(
        (id, object) -> {
          ids.put(object, file + id);
          byId.put(file + id, object);
        });
  }

  private void placeChildren(EObject parent, Predicate<EObject> belongs) {
    for (EStructuralFeature feature : parent.eClass().getEAllStructuralFeatures()) {
      if (TreeWalker.holdsChildren(feature)) {
        List<?> values =
            feature.isMany()
                ? Slots.list(parent, feature)
                : Collections.singletonList(parent.eGet(feature, false));
        for (int index = 0; index < values.size(); index++) {
          EObject child = Slots.objectIn(Slots.element(values, index));
          if (child != null && belongs.test(child)) {
            String step = "@" + feature.getName() + (feature.isMany() ? "." + index : "");
            placeChild(parent, feature, child, step);
          }
        }
      }
    }
  }

  /** EMF names a child by its keys, or an Ecore element by its name; the index works as well. */
  private void placeChild(EObject parent, EStructuralFeature feature, EObject child, String step) {
    Place byIndex = new Place(parent, step);
    if (parent instanceof EModelElement
        || (feature instanceof EReference reference && !reference.getEKeys().isEmpty())) {
      String keys = ((InternalEObject) parent).eURIFragmentSegment(feature, child);
      byPlace.put(byIndex, child);
      place(
          child, byPlace.containsKey(new Place(parent, keys)) ? byIndex : new Place(parent, keys));
    } else {
      place(child, byIndex);
    }
  }

  private void place(EObject object, Place place) {
    if (places.putIfAbsent(object, place) == null) {
      byPlace.put(place, object);
    }
  }
}
