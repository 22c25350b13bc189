package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.index.FactStore;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Changes that take a copy of a store from one settled state to the next. */
final class FactChanges {
  private static final int CELLS_PER_CHANGE = 3;

  /** For each change, the class of its object or the feature of its value. */
  private final List<ENamedElement> subjects = new ArrayList<>();

  private final CellBatch batch = new CellBatch();

  boolean isEmpty() {
    return subjects.isEmpty();
  }

  void add(ENamedElement subject, int object, long value, int sign, Values sender) {
    subjects.add(subject);
    batch.addInt(object);
    batch.add(value, sender);
    batch.addInt(sign);
  }

  void applyTo(FactStore copy, CellBatch.Reader reader) {
    long[] cells = reader.read(batch);
    for (int change = 0; change < subjects.size(); change++) {
      int at = change * CELLS_PER_CHANGE;
      apply(
          copy,
          subjects.get(change),
          Cells.toInt(cells[at]),
          cells[at + 1],
          Cells.toInt(cells[at + 2]));
    }
  }

  private static void apply(
      FactStore copy, ENamedElement subject, int object, long value, int sign) {
    if (subject instanceof EStructuralFeature feature) {
      if (sign > 0) {
        copy.feature(feature).add(object, value);
      } else {
        copy.feature(feature).remove(object, value);
      }
    } else if (sign > 0) {
      copy.addObject(object, copy.directInstances((EClass) subject));
    } else {
      copy.removeObject(object);
    }
  }
}
