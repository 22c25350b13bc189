package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.io.ClosedResourceSet;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;

/**
 * Holds a copy. It loads files as the original's set would, but only if they would be in the scope.
 */
final class PrivateResourceSet extends ResourceSetImpl {
  private final boolean resolves;
  private final Set<URI> standIns;

  PrivateResourceSet(Scope original, Set<URI> standIns) {
    this.resolves = original.root() instanceof ResourceSet;
    this.standIns = standIns;
    ResourceSet set = original.resourceSet();
    if (set != null) {
      setPackageRegistry(new EPackageRegistryImpl(set.getPackageRegistry()));
      setResourceFactoryRegistry(set.getResourceFactoryRegistry());
      setURIConverter(set.getURIConverter());
      getLoadOptions().putAll(set.getLoadOptions());
    }
  }

  @Override
  public @Nullable EObject getEObject(URI uri, boolean loadOnDemand) {
    return resolves && !standIns.contains(uri)
        ? super.getEObject(uri, loadOnDemand && !ClosedResourceSet.isClosed(this))
        : null;
  }
}
