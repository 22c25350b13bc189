package dev.cairn.matcher.internal.index;

import dev.cairn.matcher.internal.cell.Cells;
import java.util.Arrays;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The values of a single-valued attribute, in an array by object id. */
public final class SingleValues extends FeatureFacts {
  private long[] values = {};
  private int size;

  SingleValues(FactStore store, EStructuralFeature feature, int number) {
    super(store, feature, number);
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
    return size;
  }

  @Override
  public long valueOf(int object) {
    return object < values.length ? values[object] : Cells.NONE;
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
    if (object >= values.length) {
      int known = values.length;
      values = Arrays.copyOf(values, Math.max(idBound(), object + 1));
      Arrays.fill(values, known, values.length, Cells.NONE);
    }
    values[object] = value;
    size++;
    changed(object, value, 1);
  }

  @Override
  public void remove(int object, long value) {
    values[object] = Cells.NONE;
    size--;
    changed(object, value, -1);
  }

  @Override
  public boolean anyMatch(PairPredicate test) {
    for (int object = 0; object < values.length; object++) {
      if (values[object] != Cells.NONE && test.test(object, values[object])) {
        return true;
      }
    }
    return false;
  }
}
