package dev.cairn.matcher.internal.emf;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Notes the places where the model may differ from the store, in the order first heard. */
final class Suspects extends SharedAdapter {
  /** An attribute of an object in the store. */
  record Attribute(int object, FeatureFacts facts) {}

  /** Objects that may have entered or left the scope, with everything below them. */
  final Backlog<InternalEObject> moved = new Backlog<>();

  /** Objects that lost this adapter, as they do when their resource is unloaded. */
  final Set<EObject> unobserved = new LinkedHashSet<>();

  final Backlog<Edge> edges = new Backlog<>();
  final Backlog<Attribute> attributes = new Backlog<>();

  /** Whether a resource was loaded, added or renamed, which may let proxies be resolved. */
  boolean resourcesChanged;

  private final ObjectIds ids;
  private final TrackedFeatures tracked;
  private final Runnable onNote;
  private final Set<Notifier> holders = new LinkedHashSet<>();
  private boolean releasing;
  private boolean othersNotified;

  Suspects(ObjectIds ids, TrackedFeatures tracked, Runnable onNote) {
    this.ids = ids;
    this.tracked = tracked;
    this.onNote = onNote;
  }

  void noteMoved(List<EObject> objects) {
    objects.forEach(object -> moved.add((InternalEObject) object));
  }

  void clear() {
    moved.clear();
    unobserved.clear();
    edges.clear();
    attributes.clear();
    resourcesChanged = false;
  }

  boolean isEmpty() {
    return moved.isEmpty() && edges.isEmpty() && attributes.isEmpty() && !resourcesChanged;
  }

  /** Comes before the other adapters, and so knows of a notification by the time they run. */
  void observe(Notifier notifier) {
    notifier.eAdapters().add(0, this);
  }

  /** Walking the stack is slow, so it waits for a notification that another adapter gets too. */
  boolean isWithinNotification() {
    if (othersNotified) {
      othersNotified =
          StackWalker.getInstance()
              .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("eNotify")));
    }
    return othersNotified;
  }

  /** Listens to a resource, or to a set and its resources. */
  void observeHolder(Notifier holder) {
    if (holders.add(holder)) {
      observe(holder);
      if (holder instanceof ResourceSet set) {
        set.getResources().forEach(this::observeHolder);
      }
    }
  }

  /** Stops listening to the resources and sets that the filter accepts. */
  void releaseHolders(Predicate<Notifier> filter) {
    for (Notifier holder : List.copyOf(holders)) {
      if (filter.test(holder)) {
        holders.remove(holder);
        release(holder);
      }
    }
  }

  void release(Notifier notifier) {
    releasing = true;
    notifier.eAdapters().remove(this);
    releasing = false;
  }

  @Override
  public void notifyChanged(Notification event) {
    if (releasing) {
      return;
    }
    Object source = event.getNotifier();
    if (!(source instanceof InternalEObject object)) {
      othersNotified |= source instanceof Notifier holder && holder.eAdapters().size() > 1;
      noteHolder(event);
    } else {
      othersNotified |= object.eAdapters().size() > 1;
      noteObject(object, event);
    }
    if (!isEmpty()) {
      onNote.run();
    }
  }

  private void noteObject(InternalEObject object, Notification event) {
    if (event.getEventType() == Notification.REMOVING_ADAPTER) {
      if (event.getOldValue() == this) {
        unobserved.add(object);
        moved.add(object);
      }
    } else if (event.getFeature() instanceof EStructuralFeature feature) {
      noteFeature(object, tracked.roleOf(feature), event);
    }
  }

  private void noteFeature(EObject object, TrackedFeatures.Role role, Notification event) {
    FeatureFacts facts = role.facts();
    if (facts != null && role.isAttribute()) {
      attributes.add(new Attribute(ids.find(object), facts));
      return;
    }
    if (facts != null && role.pairsObjects()) {
      // EMF misreports the old value when an object that was its own partner gets another.
      edges.add(new Edge(object, (Links) facts, object));
    }
    boolean holdsChildren = role.holdsChildren();
    if (holdsChildren || facts != null) {
      forEachValue(
          event,
          value -> {
            InternalEObject target = Slots.objectIn(value);
            if (target != null && holdsChildren) {
              moved.add(target);
            }
            if (target != null && facts != null) {
              edges.add(new Edge(object, (Links) facts, target));
            }
          });
    }
  }

  private void noteHolder(Notification event) {
    if (isAboutContents(event)) {
      forEachValue(
          event,
          value -> {
            if (value instanceof InternalEObject root) {
              moved.add(root);
            } else if (value instanceof Resource resource) {
              observeHolder(resource);
              noteMoved(resource.getContents());
              resourcesChanged = true;
            }
          });
    } else if (event.getNotifier() instanceof Resource) {
      int feature = event.getFeatureID(Resource.class);
      resourcesChanged |=
          feature == Resource.RESOURCE__IS_LOADED
              || feature == Resource.RESOURCE__URI
              || feature == Resource.RESOURCE__RESOURCE_SET;
    }
  }
}
