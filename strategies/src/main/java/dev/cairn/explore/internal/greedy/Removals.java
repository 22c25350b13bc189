package dev.cairn.explore.internal.greedy;

import dev.cairn.explore.internal.load.Placement;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.need.NeedGraph;
import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The items that some needs want out of their bins, by the need that waits for them. */
final class Removals {
  /**
   * The items that must move for one need.
   *
   * @param waiting the rules whose steps can follow once they have
   */
  record Group(LongList items, BitSet waiting) {}

  private static final int DEEPEST = 16;

  private final Restrictions restrictions;
  private final Map<NeedGraph.Task, Group> groups = new LinkedHashMap<>();
  private final LongSet chosen = new LongOpenHashSet();

  Removals(Restrictions restrictions, Collection<NeedGraph.Task> tasks) {
    this.restrictions = restrictions;
    for (NeedGraph.Task task : tasks) {
      Group group = new Group(new LongArrayList(), new BitSet());
      if (collect(task, group, new HashSet<>(), 0)) {
        groups.put(task, group);
      }
    }
  }

  Restrictions restrictions() {
    return restrictions;
  }

  /** A group may be empty: a sum that is too large does not say which item is to go. */
  Map<NeedGraph.Task, Group> groups() {
    return groups;
  }

  /** Tells whether a move that needs nothing first serves the task. */
  private boolean collect(NeedGraph.Task task, Group group, Set<NeedGraph.Task> seen, int depth) {
    List<NeedGraph.Option> options = task.possibleOptions();
    if (options.isEmpty() || depth == DEEPEST || !seen.add(task)) {
      return false;
    }
    long item = Cells.NONE;
    boolean movesAny = false;
    for (NeedGraph.Option option : options) {
      Placement.Move move = restrictions.placement().moveOf(option.remedy().rule()).orElse(null);
      if (move != null && option.prerequisites().isEmpty()) {
        long own = option.remedy().arguments()[move.item()];
        movesAny |= restrictions.hasGoalLoads();
        // Of two items that may not stay together, one that goes anyway is enough.
        item = own != Cells.NONE && (item == Cells.NONE || chosen.contains(own)) ? own : item;
      }
    }
    if (item != Cells.NONE) {
      chosen.add(item);
      group.items().add(item);
    }
    if (item != Cells.NONE || movesAny) {
      return true;
    }
    boolean waits = false;
    for (NeedGraph.Task first : options.get(0).prerequisites()) {
      waits |= collect(first, group, seen, depth + 1);
    }
    if (waits) {
      group.waiting().set(options.get(0).remedy().rule());
    }
    return waits;
  }
}
