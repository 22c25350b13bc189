package dev.cairn.dse.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.emf.SharedAdapter;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Notes which readers have read an object that changed since. It adapts only such objects. */
public final class ChangeWatcher<R> extends SharedAdapter {
  private final Predicate<EStructuralFeature> counts;
  private final Runnable onChange;
  private final Map<EObject, Set<R>> readers = new HashMap<>();
  private final Map<R, Set<EObject>> objectsRead = new HashMap<>();
  private final Set<EObject> changed = new LinkedHashSet<>();

  /** Only changes to the features that pass the test count. */
  public ChangeWatcher(Predicate<EStructuralFeature> counts) {
    this(counts, () -> {});
  }

  /** The hook runs within the notification of each change that counts. */
  public ChangeWatcher(Predicate<EStructuralFeature> counts, Runnable onChange) {
    this.onChange = onChange;
    this.counts = counts;
  }

  /** Watches the model objects among the values, in place of those that the reader had. */
  public void watch(R reader, Collection<?> values) {
    release(reader);
    Set<EObject> objects = new HashSet<>();
    for (Object value : values) {
      if (value instanceof EObject object
          && !(value instanceof Enumerator)
          && objects.add(object)) {
        if (!readers.containsKey(object)) {
          object.eAdapters().add(this);
        }
        readers.computeIfAbsent(object, unused -> new LinkedHashSet<>()).add(reader);
      }
    }
    objectsRead.put(reader, objects);
  }

  public void release(R reader) {
    for (EObject object :
        Objects.requireNonNullElse(objectsRead.remove(reader), Set.<EObject>of())) {
      Set<R> others = requireNonNull(readers.get(object));
      others.remove(reader);
      if (others.isEmpty()) {
        readers.remove(object);
        changed.remove(object);
        object.eAdapters().remove(this);
      }
    }
  }

  public void releaseAll() {
    List.copyOf(objectsRead.keySet()).forEach(this::release);
  }

  /** Returns the readers of the objects that changed since the last call. */
  public Set<R> takeAffected() {
    Set<R> affected = new LinkedHashSet<>();
    // Clearing would cost as much as the set's greatest size so far.
    for (Iterator<EObject> objects = changed.iterator(); objects.hasNext(); objects.remove()) {
      affected.addAll(readers.get(objects.next()));
    }
    return affected;
  }

  @Override
  public void notifyChanged(Notification event) {
    if (!event.isTouch()
        && event.getFeature() instanceof EStructuralFeature feature
        && counts.test(feature)
        && event.getNotifier() instanceof EObject object
        && readers.containsKey(object)) {
      changed.add(object);
      onChange.run();
    }
  }
}
