package dev.cairn.matcher.internal.io;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Finds objects by ID or path while nothing moves, each in constant time. */
final class Fragments {
  private final Map<Map.Entry<EObject, String>, Map<String, EObject>> byKey = new HashMap<>();

  @Nullable EObject find(Resource file, String fragment) {
    try {
      if (fragment.startsWith("/")) {
        return fragment.indexOf('[') < 0 ? file.getEObject(fragment) : alongKeys(file, fragment);
      }
      // Papyrus writes the qualified name after an ID, between question marks.
      int query = fragment.endsWith("?") ? fragment.lastIndexOf('?', fragment.length() - 2) : -1;
      String id = query > 0 ? fragment.substring(0, query) : fragment;
      return file instanceof ModelResource loaded ? loaded.holderOf(id) : file.getEObject(id);
    } catch (RuntimeException malformedPath) {
      return null;
    }
  }

  /** EMF searches a list for each step such as {@code @hosts[name='a']}. */
  private @Nullable EObject alongKeys(Resource file, String path) {
    String[] segments = path.split("/", -1);
    EObject current = file.getEObject("/" + segments[1]);
    for (int i = 2; i < segments.length && current != null; i++) {
      InternalEObject parent = (InternalEObject) current;
      int key = segments[i].indexOf('[');
      current =
          key < 0
              ? null
              : byKey
                  .computeIfAbsent(Map.entry(parent, segments[i].substring(1, key)), this::index)
                  .get(segments[i]);
      current = current != null ? current : parent.eObjectForURIFragmentSegment(segments[i]);
    }
    return current;
  }

  private Map<String, EObject> index(Map.Entry<EObject, String> list) {
    InternalEObject parent = (InternalEObject) list.getKey();
    Map<String, EObject> children = new HashMap<>();
    if (parent.eClass().getEStructuralFeature(list.getValue()) instanceof EReference keyed
        && !keyed.getEKeys().isEmpty()) {
      for (Object child : StoredValues.of(parent, keyed)) {
        children.putIfAbsent(parent.eURIFragmentSegment(keyed, (EObject) child), (EObject) child);
      }
    }
    return children;
  }
}
