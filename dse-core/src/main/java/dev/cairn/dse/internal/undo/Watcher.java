package dev.cairn.dse.internal.undo;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.SharedAdapter;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/** Turns notifications into edits, and spreads to every object that an edit can affect. */
final class Watcher extends SharedAdapter {
  private final Set<Notifier> watched = new ObjectOpenHashSet<>();
  private final Set<Resource> loading = new HashSet<>();
  private final EditDecoder decoder = new EditDecoder();
  private final Orphans orphans = new Orphans();
  private final TreeWalker walker = new TreeWalker(false);
  private final Consumer<Edit> accept = this::accept;
  private final Consumer<EObject> placed = this::placed;
  private final Consumer<Edit> edits;
  private final Consumer<Resource> onLoad;
  private final Runnable afterEvent;
  private final XmiIds ids;

  Watcher(Consumer<Edit> edits, Consumer<Resource> onLoad, Runnable afterEvent, XmiIds ids) {
    this.afterEvent = afterEvent;
    this.onLoad = onLoad;
    this.edits = edits;
    this.ids = ids;
  }

  static boolean hasOpposite(@Nullable EStructuralFeature feature) {
    return feature instanceof EReference reference && reference.getEOpposite() != null;
  }

  /** Listens for good to a scope, to what holds it, and to the far ends of its two-way links. */
  void adopt(Scope scope) {
    ResourceSet set = scope.resourceSet();
    if (set != null) {
      listen(set);
      set.getResources().forEach(this::listen);
    }
    scope.resources().forEach(this::listen);
    List<EObject> objects = new ArrayList<>();
    for (EObject root : scope.roots()) {
      ids.learn(root, object -> listen(object) && objects.add(object));
    }
    for (EObject object : objects) {
      for (EReference reference : object.eClass().getEAllReferences()) {
        if (hasOpposite(reference) && !reference.isContainment() && !reference.isDerived()) {
          Slots.forEachTarget(object, reference, false, this::adoptTree);
        }
      }
    }
    for (EObject root : scope.roots()) {
      EObject parent = Orphans.parentOf(root);
      if (parent != null) {
        adoptTree(parent);
      }
    }
  }

  /** Listens to a notifier and to all below it, until the journal is undone to before now. */
  void watch(Notifier notifier) {
    if (watched.contains(notifier)) {
      return;
    } else if (notifier instanceof EObject top) {
      ids.learn(top, this::meet);
      ids.suspect(top, false);
    } else if (listenForNow(notifier) && notifier instanceof Resource resource) {
      resource.getContents().forEach(this::watch);
    }
  }

  void watchUnheardParents() {
    orphans.unheardParents().forEach(this::watch);
  }

  /** Listens again to an object that lost its adapters when it was unloaded. */
  void resume(EObject object) {
    listen(object);
  }

  void release(Notifier notifier) {
    if (watched.remove(notifier)) {
      notifier.eAdapters().remove(this);
    }
    if (notifier instanceof EObject object) {
      ids.remember(object, null);
      decoder.forget(object);
      orphans.forget(object);
    }
  }

  /** Releases a tree that is outside the scope, except parents of the scope's own roots. */
  void releaseOutside(EObject top, Scope scope) {
    if (!watched.contains(top) || scope.contains(top)) {
      return;
    }
    Set<EObject> outside = new HashSet<>();
    walker.walk(
        top,
        object -> {
          if (scope.isRoot(object)) {
            outside.remove(Orphans.parentOf(object));
            return false;
          }
          return watched.contains(object) && outside.add(object);
        });
    outside.forEach(this::release);
  }

  void releaseOutside(Resource resource, Scope scope) {
    if (resource.getResourceSet() == null && !scope.resources().contains(resource)) {
      release(resource);
      resource.getContents().forEach(root -> releaseOutside(root, scope));
    }
  }

  void releaseAll() {
    List.copyOf(watched).forEach(this::release);
  }

  @Override
  public void notifyChanged(Notification event) {
    if (event.getEventType() == Notification.REMOVING_ADAPTER) {
      if (event.getOldValue() == this
          && event.getNotifier() instanceof InternalEObject object
          && watched.remove(object)
          && object.eIsProxy()) {
        edits.accept(Edit.of(object, Edit.Kind.URI, null, object.eProxyURI()));
      }
      return;
    } else if (event.getFeature() instanceof EStructuralFeature feature) {
      if (event.getEventType() == Notification.RESOLVE) {
        forEachValue(event, value -> resolved(feature, Slots.objectIn(value)));
      } else if (!feature.isDerived()) {
        decoder.decode(event, feature, accept);
      }
    } else if (event.getNotifier() instanceof Resource.Internal resource) {
      resourceChanged(resource, event);
    } else if (event.getNotifier() instanceof ResourceSet && isAboutContents(event)) {
      decoder.decode(event, null, accept);
    }
    afterEvent.run();
  }

  private void resolved(EStructuralFeature feature, @Nullable EObject target) {
    if (target != null && (TreeWalker.holdsChildren(feature) || hasOpposite(feature))) {
      adoptTree(target);
    }
  }

  private void adoptTree(EObject top) {
    if (!watched.contains(top)) {
      ids.learn(top, this::listen);
    }
  }

  private void resourceChanged(Resource.Internal resource, Notification event) {
    int feature = event.getFeatureID(Resource.class);
    if (resource.isLoading()) {
      loading.add(resource);
    } else if (feature == Resource.RESOURCE__IS_LOADED && loading.remove(resource)) {
      adopt(new Scope(resource));
      onLoad.accept(resource);
    } else if (feature == Resource.RESOURCE__CONTENTS) {
      decoder.decode(event, null, accept);
    } else if (feature == Resource.RESOURCE__URI) {
      edits.accept(Edit.of(resource, Edit.Kind.URI, event.getOldValue(), event.getNewValue()));
    }
  }

  private void accept(Edit edit) {
    if (edit.placesObjects() && edit.kind() != Edit.Kind.MOVE) {
      edit.forEachObjectValue(placed);
    } else if (hasOpposite(edit.feature())) {
      edit.forEachObjectValue(this::watch);
    } else if (edit.newValue() instanceof Resource resource) {
      watch(resource);
    }
    edits.accept(edit);
  }

  private void placed(EObject child) {
    watch(child);
    ids.suspect(child, true);
    // A new parent must give the child back when the history is replayed.
    EObject parent = Orphans.parentOf(child);
    if (parent != null) {
      watch(parent);
    }
    orphans.update(child);
  }

  private boolean meet(EObject object) {
    boolean isNew = listenForNow(object);
    if (!isNew) {
      orphans.explain(object, edits);
    }
    return isNew;
  }

  private boolean listenForNow(Notifier notifier) {
    boolean isNew = listen(notifier);
    if (isNew) {
      edits.accept(Edit.of(notifier, Edit.Kind.WATCH, null, null));
    }
    return isNew;
  }

  /** Goes first, so that an edit is recorded before what other adapters do in answer to it. */
  private boolean listen(Notifier notifier) {
    boolean isNew = watched.add(notifier);
    if (isNew) {
      notifier.eAdapters().add(0, this);
      if (notifier instanceof EObject object) {
        decoder.learn(object);
        orphans.update(object);
      }
    }
    return isNew;
  }
}
