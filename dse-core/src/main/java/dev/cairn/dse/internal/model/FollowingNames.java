package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names that {@link ObjectNames} would, for a model that is edited between uses. It keeps
 * only a count of each ID, and reads paths from the model as it is. Not thread-safe.
 */
public final class FollowingNames {
  private final Scope model;
  private final Map<Resource, String> files = new HashMap<>();
  private final Map<EObject, String> ids = new HashMap<>();
  private final Map<String, Integer> claims = new HashMap<>();
  private final TreeWalker walker = new TreeWalker(false);

  /** The model's resources must stay the same. */
  public FollowingNames(Notifier scope) {
    model = new Scope(scope);
    if (!(scope instanceof EObject)) {
      files.putAll(ObjectNames.prefixesOf(model.resources()));
    }
    model.roots().forEach(this::noteTree);
  }

  /** Takes note of a tree that has come, gone or moved. */
  public void noteTree(EObject top) {
    boolean isBelowRoot = model.root() instanceof EObject && model.contains(top);
    Set<EObject> visited = new HashSet<>();
    walker.walkWithResources(
        top,
        object -> !object.eIsProxy() && visited.add(object),
        (object, resource) ->
            claim(
                object,
                isBelowRoot || files.containsKey(resource) ? idOf(object, resource) : null));
  }

  /** Takes note of an object of the model whose ID may have changed. */
  public void note(EObject object) {
    claim(object, idOf(object, object.eResource()));
  }

  /** Returns the object's ID or else its path, and null if it is not in the model. */
  public @Nullable String nameOf(EObject object) {
    String id = ids.get(object);
    if (id != null && claims.getOrDefault(id, 0) == 1) {
      return id;
    } else if (!model.contains(object)) {
      return null;
    }
    Deque<String> segments = new ArrayDeque<>();
    InternalEObject at = (InternalEObject) object;
    for (; !model.isRoot(at); at = at.eInternalContainer()) {
      segments.addFirst(segmentOf(at));
    }
    List<EObject> roots = at == model.root() ? List.of(at) : at.eDirectResource().getContents();
    String file = files.getOrDefault(at.eDirectResource(), "");
    segments.addFirst(file + (roots.size() == 1 ? "/" : "/" + roots.indexOf(at)));
    return String.join("/", segments);
  }

  private @Nullable String idOf(EObject object, @Nullable Resource resource) {
    String id = ObjectNames.idOf(object, resource);
    return id == null ? null : files.getOrDefault(resource, "") + id;
  }

  private void claim(EObject object, @Nullable String id) {
    String before = id == null ? ids.remove(object) : ids.put(object, id);
    if (before != null) {
      claims.computeIfPresent(before, (unused, count) -> count == 1 ? null : count - 1);
    }
    if (id != null) {
      claims.merge(id, 1, Integer::sum);
    }
  }

  /** Of siblings with the same keys, only the first is named by them. */
  private static String segmentOf(InternalEObject child) {
    InternalEObject parent = child.eInternalContainer();
    EStructuralFeature feature = child.eContainingFeature();
    boolean isKeyed =
        parent instanceof EModelElement
            || (feature instanceof EReference reference && !reference.getEKeys().isEmpty());
    String keys = isKeyed ? parent.eURIFragmentSegment(feature, child) : null;
    if (!feature.isMany()) {
      return keys == null ? "@" + feature.getName() : keys;
    }
    List<?> siblings = Slots.list(parent, feature);
    int index = 0;
    for (; siblingAt(siblings, index, feature) != child; index++) {
      Object sibling = keys == null ? null : siblingAt(siblings, index, feature);
      if (sibling instanceof EObject other
          && parent.eURIFragmentSegment(feature, other).equals(keys)) {
        keys = null;
      }
    }
    return keys == null ? "@" + feature.getName() + "." + index : keys;
  }

  private static @Nullable Object siblingAt(
      List<?> siblings, int index, EStructuralFeature feature) {
    Object element = Slots.element(siblings, index);
    return feature instanceof EReference ? element : Slots.objectIn(element);
  }
}
