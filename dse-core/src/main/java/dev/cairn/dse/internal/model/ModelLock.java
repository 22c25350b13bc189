package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** EMF fills caches and creates lists as a model is read, so readers of one model take turns. */
public final class ModelLock {
  private ModelLock() {}

  /** Reads a model in its turn. */
  public static <T> T read(Notifier model, Supplier<T> reader) {
    synchronized (of(new Scope(model))) {
      return reader.get();
    }
  }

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
