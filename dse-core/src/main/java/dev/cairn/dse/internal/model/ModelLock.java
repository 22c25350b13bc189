package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** EMF fills caches and creates lists as a model is read, so readers of one model take turns. */
final class ModelLock {
  private ModelLock() {}

  /** Returns the outermost holder of the scope, to synchronize on. */
  static Object of(Scope scope) {
    ResourceSet set = scope.resourceSet();
    if (set != null) {
      return set;
    }
    List<Resource> resources = scope.resources();
    return resources.isEmpty()
        ? EcoreUtil.getRootContainer((EObject) scope.root())
        : resources.get(0);
  }
}
