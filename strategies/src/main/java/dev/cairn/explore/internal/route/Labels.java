package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lasting names for created objects, whose ids are reused and depend on the plan. Every other cell
 * is its own label.
 */
final class Labels {
  private record Binding(long id, long oldLabel, long label, long oldId) {}

  private final Space space;
  private final Long2LongOpenHashMap labels = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap ids = new Long2LongOpenHashMap();
  private final List<Binding> bindings = new ArrayList<>();
  private long nextUnused;

  Labels(Space space) {
    this.space = space;
    nextUnused = space.inputObjects();
    labels.defaultReturnValue(Cells.NONE);
    ids.defaultReturnValue(Cells.NONE);
  }

  long labelOf(long cell) {
    return isCreated(cell) ? labels.get(cell) : cell;
  }

  /** Returns the cell that has the label now, or {@link Cells#NONE}. */
  long cellOf(long label) {
    if (!isCreated(label)) {
      return label;
    }
    long id = ids.get(label);
    return labels.get(id) == label && space.workspace().store().classOf(id) != null
        ? id
        : Cells.NONE;
  }

  /** Returns those of the labels that are for created objects, and that no object has now. */
  long[] vacant(long... candidates) {
    return Arrays.stream(candidates)
        .filter(label -> isCreated(label) && cellOf(label) == Cells.NONE)
        .distinct()
        .toArray();
  }

  /**
   * Labels the objects that a step created, and returns its changes in labels.
   *
   * @param preferred vacant labels to give out, before new ones
   */
  Difference adopt(Difference changes, long... preferred) {
    long[] created = changes.createdObjects();
    for (int i = 0; i < created.length; i++) {
      long label = i < preferred.length ? preferred[i] : nextUnused++;
      bindings.add(
          new Binding(
              created[i], labels.put(created[i], label), label, ids.put(label, created[i])));
    }
    return changes.renamed(this::labelOf);
  }

  int mark() {
    return bindings.size();
  }

  /** Takes back the labels that were given since the mark. */
  void rollBack(int mark) {
    while (bindings.size() > mark) {
      Binding binding = bindings.remove(bindings.size() - 1);
      labels.put(binding.id(), binding.oldLabel());
      ids.put(binding.label(), binding.oldId());
    }
  }

  private boolean isCreated(long cell) {
    return Cells.isObject(cell) && cell >= space.inputObjects();
  }
}
