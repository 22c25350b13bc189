package dev.cairn.matcher.internal.index;

import dev.cairn.matcher.internal.cell.Cells;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The values of a single-valued attribute, by object id. */
public final class SingleValues extends FeatureFacts {
  private final LongsById values = new LongsById(Cells.NONE);

  SingleValues(FactStore store, EStructuralFeature feature, int number) {
    super(store, feature, number);
    values.expect(store.objectCount());
  }

  /** Replaces the object's value; {@link Cells#NONE} clears it. */
  public void set(int object, long value) {
    long old = valueOf(object);
    if (old != value) {
      if (old != Cells.NONE) {
        remove(object, old);
      }
      if (value != Cells.NONE) {
        add(object, value);
      }
    }
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  public long valueOf(int object) {
    return values.get(object);
  }

  @Override
  public int valueCount(int object) {
    return valueOf(object) == Cells.NONE ? 0 : 1;
  }

  @Override
  public int copies(int object, long value) {
    return value != Cells.NONE && valueOf(object) == value ? 1 : 0;
  }

  @Override
  public void add(int object, long value) {
    values.set(object, value);
    changed(object, value, 1);
  }

  @Override
  public void remove(int object, long value) {
    values.set(object, Cells.NONE);
    changed(object, value, -1);
  }

  @Override
  public boolean anyMatch(PairPredicate test) {
    return values.anyMatch(test);
  }
}
