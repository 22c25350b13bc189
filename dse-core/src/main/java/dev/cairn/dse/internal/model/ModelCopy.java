package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.jspecify.annotations.Nullable;

/**
 * A private copy of a model. One-way links to objects outside the scope point at the originals. A
 * link that would change its far end (an opposite or a containment) points at a proxy for the
 * original instead, which is saved as the same link and is never resolved.
 */
public final class ModelCopy {
  private final Notifier root;

  private final ObjectCopier copier;
  private final List<Resource> originalResources;
  private final List<Resource> copiedResources;
  private @Nullable Map<Notifier, Notifier> originals;

  private ModelCopy(Scope original) {
    copier = new ObjectCopier(original);
    root = copy(original, copier);
    originalResources = original.resources();
    copiedResources = resources();
  }

  /**
   * Copies an object's tree, a resource or a resource set. Threads may copy one unchanging model at
   * once.
   */
  public static ModelCopy of(Notifier scope) {
    Scope original = new Scope(scope);
    synchronized (ModelLock.of(original)) {
      return new ModelCopy(original);
    }
  }

  /** Returns the copy of the scope, which is of the same kind. */
  public Notifier root() {
    return root;
  }

  /**
   * Returns the copy's resources. An object's copy is the only root of a resource like its own, if
   * it had one.
   */
  public List<Resource> resources() {
    return new Scope(root).resources();
  }

  /** Returns the copy of an object that was in the scope. */
  public EObject copyOf(EObject original) {
    return copier.copyOf(original);
  }

  /** Returns the object or resource of which this is the copy, if it is one. */
  public @Nullable Notifier originalOf(Notifier copy) {
    if (originals == null) {
      Map<Notifier, Notifier> all = new HashMap<>();
      forEachCopy((original, itsCopy) -> all.put(itsCopy, original));
      originals = all;
    }
    return originals.get(copy);
  }

  /** Visits each object and resource that was copied, with its copy. */
  public void forEachCopy(BiConsumer<Notifier, Notifier> action) {
    copier.forEachCopy(action::accept);
    for (int i = 0; i < copiedResources.size(); i++) {
      action.accept(originalResources.get(i), copiedResources.get(i));
    }
  }

  private static Notifier copy(Scope scope, ObjectCopier copier) {
    PrivateResourceSet set = new PrivateResourceSet(scope, copier.standInUris());
    for (Resource resource : scope.resources()) {
      XMLResource file = emptyLike(resource);
      set.getResources().add(file);
      List<EObject> roots =
          scope.root() instanceof EObject ? scope.roots() : resource.getContents();
      for (EObject root : roots) {
        ((InternalEList<EObject>) file.getContents()).addUnique(copier.copyOf(root));
      }
    }
    copyIds(scope, copier);
    if (scope.root() instanceof EObject object) {
      return copier.copyOf(object);
    }
    return scope.root() instanceof Resource ? set.getResources().get(0) : set;
  }

  private static void copyIds(Scope scope, ObjectCopier copier) {
    TreeWalker walker = new TreeWalker(false);
    Set<EObject> visited = new HashSet<>();
    for (EObject root : copier.tops()) {
      Map<Resource, Resource> homes = new HashMap<>();
      walker.walkWithResources(
          root,
          object -> scope.keepsChild(object) && visited.add(object),
          (object, resource) -> {
            String id = resource instanceof XMLResource file ? file.getID(object) : null;
            if (id != null) {
              EObject copy = copier.copyOf(object);
              XMLResource home =
                  (XMLResource) homes.computeIfAbsent(resource, key -> copy.eResource());
              if (home != null) {
                home.setID(copy, id);
              }
            }
          });
    }
  }

  private static XMLResource emptyLike(Resource resource) {
    boolean isPlainXml = resource instanceof XMLResource && !(resource instanceof XMIResource);
    XMLResource copy =
        isPlainXml
            ? new XMLResourceImpl(resource.getURI())
            : new XMIResourceImpl(resource.getURI());
    if (resource instanceof XMLResource original) {
      copy.setEncoding(original.getEncoding());
      copy.setXMLVersion(original.getXMLVersion());
      copy.getDefaultLoadOptions().putAll(original.getDefaultLoadOptions());
      copy.getDefaultSaveOptions().putAll(original.getDefaultSaveOptions());
    }
    if (resource.isLoaded()) {
      // Clearing marks a resource as loaded, so that even an empty one is not read from its file.
      copy.getContents().clear();
    }
    return copy;
  }
}
