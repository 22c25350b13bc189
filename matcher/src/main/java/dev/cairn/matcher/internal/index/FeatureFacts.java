package dev.cairn.matcher.internal.index;

import org.eclipse.emf.ecore.EStructuralFeature;

/** The (object, value) pairs of one feature. Null values and dangling links have no pair. */
public abstract sealed class FeatureFacts permits SingleValues, Links {
  /** Receives one pair. */
  public interface PairConsumer {
    void accept(int object, long value);
  }

  /** Tests one pair. */
  public interface PairPredicate {
    boolean test(int object, long value);
  }

  private final FactStore store;
  private final EStructuralFeature feature;
  private final int number;
  private final boolean isMany;
  private final ChangeFeed changes = new ChangeFeed();

  FeatureFacts(FactStore store, EStructuralFeature feature, int number) {
    this.store = store;
    this.feature = feature;
    this.number = number;
    isMany = feature.isMany();
  }

  public final EStructuralFeature feature() {
    return feature;
  }

  public final boolean isMany() {
    return isMany;
  }

  /** Counts the features of one store from 0. */
  public final int number() {
    return number;
  }

  /** Reports each copy of a value in a list that allows duplicates. */
  public final ChangeFeed changes() {
    return changes;
  }

  /** Returns the number of distinct pairs. */
  public abstract int size();

  /** Returns one of the object's values, or {@link Cells#NONE}. */
  public abstract long valueOf(int object);

  /** Returns the number of the object's distinct values. */
  public abstract int valueCount(int object);

  /** Returns how often the object holds the value. */
  public abstract int copies(int object, long value);

  public boolean holds(int object, long value) {
    return copies(object, value) > 0;
  }

  /** Adds one copy. A single-valued attribute must have no value. */
  public abstract void add(int object, long value);

  /** Removes one copy, which must exist. */
  public abstract void remove(int object, long value);

  /** Visits each distinct pair. */
  public final void forEach(PairConsumer action) {
    anyMatch(
        (object, value) -> {
          action.accept(object, value);
          return false;
        });
  }

  /** Visits each pair as often as its object holds the value. */
  public final void forEachCopy(PairConsumer action) {
    forEach(
        (object, value) -> {
          for (int left = feature.isUnique() ? 1 : copies(object, value); left > 0; left--) {
            action.accept(object, value);
          }
        });
  }

  /** Tests the distinct pairs until one passes. */
  public abstract boolean anyMatch(PairPredicate test);

  final void changed(int object, long value, int sign) {
    changes.publish(object, value, sign);
    store.valueChanged(this, object, value, sign);
  }
}
