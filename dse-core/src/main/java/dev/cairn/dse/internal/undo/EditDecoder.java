package dev.cairn.dse.internal.undo;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Splits a notification into edits that can be undone one by one, last first. */
final class EditDecoder {
  private EditDecoder() {}

  /** The feature is null for the contents of a resource or of a resource set. */
  static void decode(
      Notification event, @Nullable EStructuralFeature feature, Consumer<Edit> edits) {
    if (feature != null && !feature.isMany()) {
      decodeSingle(event, feature, edits);
      return;
    }
    int type = event.getEventType();
    if (feature != null
        && feature.isUnsettable()
        && type != Notification.SET
        && type != Notification.RESOLVE) {
      // A list is cleared, which sets it, before it is unset.
      if (type == Notification.UNSET || !event.wasSet()) {
        edits.accept(setState(event, feature, type == Notification.UNSET));
      }
    }
    decodeList(event, feature, edits);
  }

  private static void decodeSingle(
      Notification event, EStructuralFeature feature, Consumer<Edit> edits) {
    int type = event.getEventType();
    if (type != Notification.SET && type != Notification.UNSET) {
      return;
    }
    Object before = event.getOldValue();
    Object after = event.getNewValue();
    boolean changesState = feature.isUnsettable() && event.wasSet() == (type == Notification.UNSET);
    if (changesState && type == Notification.SET) {
      edits.accept(setState(event, feature, false));
    }
    if (!Objects.equals(before, after)) {
      edits.accept(
          new Edit(
              (Notifier) event.getNotifier(), feature, Edit.Kind.SET, before, after, Edit.NOWHERE));
    }
    if (changesState && type == Notification.UNSET) {
      edits.accept(setState(event, feature, true));
    }
  }

  private static void decodeList(
      Notification event, @Nullable EStructuralFeature feature, Consumer<Edit> edits) {
    Notifier owner = (Notifier) event.getNotifier();
    Object before = event.getOldValue();
    Object after = event.getNewValue();
    int position = event.getPosition();
    switch (event.getEventType()) {
      case Notification.ADD ->
          edits.accept(new Edit(owner, feature, Edit.Kind.ADD, null, after, position));
      case Notification.REMOVE ->
          edits.accept(new Edit(owner, feature, Edit.Kind.REMOVE, before, null, position));
      case Notification.SET ->
          edits.accept(new Edit(owner, feature, Edit.Kind.REPLACE, before, after, position));
      case Notification.MOVE ->
          edits.accept(new Edit(owner, feature, Edit.Kind.MOVE, before, after, position));
      case Notification.ADD_MANY -> {
        for (Object value : (Collection<?>) after) {
          edits.accept(new Edit(owner, feature, Edit.Kind.ADD, null, value, position++));
        }
      }
      case Notification.REMOVE_MANY -> {
        Object[] values = ((Collection<?>) before).toArray();
        for (int i = values.length - 1; i >= 0; i--) {
          int index = after instanceof int[] indices ? indices[i] : i;
          edits.accept(new Edit(owner, feature, Edit.Kind.REMOVE, values[i], null, index));
        }
      }
      default -> {}
    }
  }

  private static Edit setState(Notification event, EStructuralFeature feature, boolean wasSet) {
    return new Edit(
        (Notifier) event.getNotifier(),
        feature,
        Edit.Kind.SET_STATE,
        wasSet,
        !wasSet,
        Edit.NOWHERE);
  }
}
