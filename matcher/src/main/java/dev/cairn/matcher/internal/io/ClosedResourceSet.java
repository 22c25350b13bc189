package dev.cairn.matcher.internal.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;

/** Holds loaded files. It never loads on demand, which is how EMF comes to open URLs. */
public final class ClosedResourceSet extends ResourceSetImpl {
  private static final int MOST_LINKS_IN_A_ROW = 100;
  private static final String MARK = ClosedResourceSet.class.getName();

  private final Map<URI, Resource> linked = new HashMap<>();
  private final Set<URI> sought = new HashSet<>();

  ClosedResourceSet() {
    getLoadOptions().put(MARK, true);
  }

  /** Tells whether a set is of this class, or took its load options from one that is. */
  public static boolean isClosed(ResourceSet set) {
    return set.getLoadOptions().containsKey(MARK);
  }

  void alias(URI uri, Resource resource) {
    linked.put(uri, resource);
  }

  /** A link's path may lead through other links, or through itself, and EMF would never stop. */
  @Override
  public synchronized @Nullable EObject getEObject(URI uri, boolean loadOnDemand) {
    if (sought.size() == MOST_LINKS_IN_A_ROW || !sought.add(uri)) {
      return null;
    }
    try {
      return super.getEObject(uri, loadOnDemand);
    } finally {
      sought.remove(uri);
    }
  }

  @Override
  public @Nullable Resource getResource(URI uri, boolean loadOnDemand) {
    Resource resource = linked.get(uri);
    return resource != null ? resource : super.getResource(uri, false);
  }
}
