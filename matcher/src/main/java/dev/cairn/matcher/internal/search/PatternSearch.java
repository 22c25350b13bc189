package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.plan.Disjunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Searches all bodies of a pattern, with some parameters given. It plans when it is first run. */
final class PatternSearch {
  private final Disjunction pattern;
  private final List<Integer> keyColumns;
  private final LocalSearch search;
  private BodySearch[] bodies = {};
  private double cost;
  private int plannedAt = -1;

  PatternSearch(Disjunction pattern, List<Integer> keyColumns, LocalSearch search) {
    this.pattern = pattern;
    this.keyColumns = keyColumns;
    this.search = search;
  }

  /** Hands the sink each match, perhaps several times, until it returns true. */
  boolean run(long[] caller, int[] keySlots, Step sink) {
    plan();
    for (BodySearch body : bodies) {
      if (body.run(caller, keySlots, sink)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the estimated number of rows that one run visits. */
  double cost() {
    plan();
    return cost;
  }

  private void plan() {
    if (plannedAt != search.planner().epoch()) {
      plannedAt = search.planner().epoch();
      bodies =
          pattern.alternatives().stream()
              .map(body -> new BodySearch(pattern.name(), body, keyColumns, search))
              .toArray(BodySearch[]::new);
      cost = 1 + Arrays.stream(bodies).mapToDouble(body -> body.plan().cost()).sum();
    }
  }

  /** Returns the plans in use, as lines. */
  List<String> describe() {
    String given =
        keyColumns.stream().map(column -> "p" + (column + 1)).collect(Collectors.joining(", "));
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < bodies.length; i++) {
      lines.add("body " + (i + 1) + (given.isEmpty() ? "" : ", given " + given));
      for (SearchPlan.Move move : bodies[i].plan().moves()) {
        lines.add(
            "  "
                + pattern.alternatives().get(i).describe(move.atom())
                + " [about "
                + Math.round(move.rows())
                + "]");
      }
    }
    return lines;
  }
}
