package dev.cairn.matcher.internal.emf;

import java.util.Collection;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/** An adapter for many notifiers, which keeps no reference to any of them. */
public abstract class SharedAdapter implements Adapter {
  @Override
  public final @Nullable Notifier getTarget() {
    return null;
  }

  @Override
  public final void setTarget(@Nullable Notifier target) {}

  @Override
  public final boolean isAdapterForType(Object type) {
    return false;
  }

  /** Tells whether the notification is about the roots of a resource or the resources of a set. */
  protected static boolean isAboutContents(Notification event) {
    return event.getNotifier() instanceof Resource
        ? event.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS
        : event.getFeatureID(ResourceSet.class) == ResourceSet.RESOURCE_SET__RESOURCES;
  }

  /** Visits the values that came or went; an unset list reports Booleans instead. */
  protected static void forEachValue(Notification event, Consumer<@Nullable Object> action) {
    switch (event.getEventType()) {
      case Notification.ADD_MANY -> ((Collection<?>) event.getNewValue()).forEach(action);
      case Notification.REMOVE_MANY -> ((Collection<?>) event.getOldValue()).forEach(action);
      case Notification.ADD,
          Notification.REMOVE,
          Notification.SET,
          Notification.UNSET,
          Notification.RESOLVE -> {
        action.accept(event.getOldValue());
        action.accept(event.getNewValue());
      }
      default -> {}
    }
  }
}
