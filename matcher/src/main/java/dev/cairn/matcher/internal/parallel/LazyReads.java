package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.SharedAdapter;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the writes that EMF would otherwise make within reads: it creates lists and hash tables,
 * resolves proxies and fills the metamodel's caches. After an edit it visits only what is new. Not
 * thread-safe.
 */
public final class LazyReads extends SharedAdapter {
  private final Scope scope;
  private final ReadyMetamodels metamodels = new ReadyMetamodels();
  private final TreeWalker resolvingWalker = new TreeWalker(true);
  private final TreeWalker plainWalker = new TreeWalker(false);

  /** Objects that may have entered or left the model, with everything below them. */
  private Set<EObject> moved = new LinkedHashSet<>();

  /** Objects that got a proxy, or whose map changed. */
  private Set<EObject> changed = new LinkedHashSet<>();

  /** Objects with a broken link, which any edit may mend. */
  private final Set<EObject> unresolved = new LinkedHashSet<>();

  public LazyReads(Notifier model) {
    scope = new Scope(model);
    holders().forEach(holder -> holder.eAdapters().add(this));
    moved.addAll(scope.roots());
  }

  /** Tells whether an edit since {@link #makeAll} has left something to do. */
  public boolean areDue() {
    return !moved.isEmpty() || !changed.isEmpty();
  }

  /** Leaves the model so that reading its stored features changes nothing. */
  public void makeAll() {
    changed.addAll(unresolved);
    unresolved.clear();
    // Resolving a proxy is itself an edit.
    while (areDue()) {
      Set<EObject> tops = moved;
      Set<EObject> holders = changed;
      moved = new LinkedHashSet<>();
      changed = new LinkedHashSet<>();
      tops.forEach(this::reconcile);
      holders.stream().filter(this::observes).forEach(this::readFeatures);
    }
  }

  /** Removes all adapters. */
  public void dispose() {
    holders().forEach(holder -> holder.eAdapters().remove(this));
    moved.addAll(scope.roots());
    moved.forEach(top -> plainWalker.walk(top, object -> object.eAdapters().remove(this)));
    moved.clear();
  }

  @Override
  public void notifyChanged(Notification event) {
    if (!(event.getNotifier() instanceof EObject object)) {
      if (isAboutContents(event)) {
        forEachValue(event, this::noteContent);
      }
    } else if (event.getFeature() instanceof EStructuralFeature feature) {
      forEachValue(event, value -> noteValue(object, feature, value));
    }
  }

  private void noteContent(@Nullable Object value) {
    if (value instanceof EObject root) {
      moved.add(root);
    } else if (value instanceof Resource resource) {
      moved.addAll(resource.getContents());
      resource.eAdapters().remove(this);
      if (resource.getResourceSet() == scope.root()) {
        resource.eAdapters().add(this);
      }
    }
  }

  private void noteValue(EObject holder, EStructuralFeature feature, @Nullable Object value) {
    EObject target = Slots.objectIn(value);
    if (target != null && TreeWalker.holdsChildren(feature)) {
      moved.add(target);
    }
    if (value instanceof Map.Entry<?, ?> || isProxy(value)) {
      changed.add(holder);
    }
  }

  private void reconcile(EObject top) {
    EObject container = ((InternalEObject) top).eInternalContainer();
    if (scope.isRoot(top) || (container != null && observes(container))) {
      resolvingWalker.walk(top, this::enter);
    } else {
      plainWalker.walk(top, object -> !scope.isRoot(object) && object.eAdapters().remove(this));
    }
  }

  private boolean enter(EObject object) {
    if (object.eIsProxy() || observes(object)) {
      return false;
    }
    object.eAdapters().add(this);
    metamodels.include(object.eClass());
    object.eContainer();
    object.eContents();
    object.eCrossReferences();
    readFeatures(object);
    return true;
  }

  private void readFeatures(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!feature.isDerived() && readsBrokenLink(object.eGet(feature))) {
        unresolved.add(object);
      }
    }
  }

  /** Reads all of a value, and tells whether a proxy is left in it. */
  private static boolean readsBrokenLink(@Nullable Object value) {
    if (value instanceof EMap<?, ?> map && !map.isEmpty()) {
      map.map();
      map.indexOfKey(map.get(0).getKey());
    }
    boolean broken = isProxy(value);
    if (value instanceof EList<?> list) {
      for (Object element : list) {
        broken |= isProxy(element);
      }
    }
    return broken;
  }

  private static boolean isProxy(@Nullable Object value) {
    Object held = value instanceof FeatureMap.Entry entry ? entry.getValue() : value;
    return held instanceof EObject object && object.eIsProxy();
  }

  private boolean observes(EObject object) {
    return object.eAdapters().contains(this);
  }

  private Set<Notifier> holders() {
    Set<Notifier> holders = new LinkedHashSet<>();
    if (!(scope.root() instanceof EObject)) {
      holders.add(scope.root());
      holders.addAll(scope.resources());
    }
    return holders;
  }
}
