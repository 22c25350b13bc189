package dev.cairn.matcher.internal.emf;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * The objects below an object, a resource or a resource set. Only a resource leaves out children
 * that are stored in other resources. Proxies are never inside.
 */
public record Scope(Notifier root) {
  public Scope {
    if (!(root instanceof EObject || root instanceof Resource || root instanceof ResourceSet)) {
      throw new IllegalArgumentException(
          "A model is an EObject, a Resource or a ResourceSet, not " + root);
    }
  }

  /** Returns the resource that lists the object among its roots. */
  public static @Nullable Resource directResource(EObject object) {
    return ((InternalEObject) object).eDirectResource();
  }

  /** Returns the resource set that is the scope or lies around it. */
  public @Nullable ResourceSet resourceSet() {
    if (root instanceof ResourceSet set) {
      return set;
    }
    List<Resource> resources = resources();
    return resources.isEmpty() ? null : resources.get(0).getResourceSet();
  }

  /** Returns the resources of a set, or else the one resource that holds the roots, if any. */
  public List<Resource> resources() {
    if (root instanceof ResourceSet set) {
      return List.copyOf(set.getResources());
    }
    Resource resource = root instanceof EObject object ? object.eResource() : (Resource) root;
    return resource == null ? List.of() : List.of(resource);
  }

  /**
   * Returns the tops of the trees, in order. One may also be a child in another resource's tree.
   */
  public List<EObject> roots() {
    if (root instanceof EObject object) {
      return List.of(object);
    }
    List<EObject> roots = new ArrayList<>();
    for (Resource resource : resources()) {
      roots.addAll(resource.getContents());
    }
    return roots;
  }

  /** Takes time in proportion to the object's depth. */
  public boolean contains(EObject object) {
    InternalEObject current = (InternalEObject) object;
    // Brent's test, since EMF lets a list edit close a containment cycle.
    InternalEObject landmark = null;
    for (int steps = 1; current != null && current != landmark; steps++) {
      Resource resource = current.eDirectResource();
      if (!keepsChild(current, resource)) {
        return false;
      } else if (isRoot(current, resource)) {
        return true;
      }
      if (Integer.bitCount(steps) == 1) {
        landmark = current;
      }
      current = current.eInternalContainer();
    }
    return false;
  }

  /** Tells whether the object is inside, given that its container is. */
  public boolean keepsChild(EObject object) {
    return keepsChild(object, directResource(object));
  }

  private boolean keepsChild(EObject object, @Nullable Resource resource) {
    return !object.eIsProxy()
        && (resource == null || resource == root || !(root instanceof Resource));
  }

  /** Tells whether the object is inside wherever its container is. */
  public boolean isRoot(EObject object) {
    return isRoot(object, directResource(object));
  }

  private boolean isRoot(EObject object, @Nullable Resource resource) {
    return object == root
        || (resource != null && (resource == root || resource.getResourceSet() == root));
  }
}
