package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.table.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The matches of a pattern, searched for each key that is asked. Once those searches have cost more
 * than finding all matches would, it finds all, and reads them until the facts change.
 */
final class PatternRelation extends Relation {
  private static final double COST_ALWAYS_ALLOWED = 256;

  /** A full search that is dearer than this may not fit in memory. */
  private static final double DEAREST_SEARCH_STORED = 1e7;

  private final Disjunction pattern;
  private final LocalSearch search;
  private final Map<List<Integer>, PatternSearch> searches = new LinkedHashMap<>();
  private final PatternSearch whole;
  private final SearchNode matches;
  private double spent;

  PatternRelation(Disjunction pattern, LocalSearch search) {
    this.pattern = pattern;
    this.search = search;
    pattern.alternatives().stream()
        .flatMap(body -> body.atoms().stream())
        .flatMap(atom -> Stream.ofNullable(atom.source()))
        .distinct()
        .forEach(source -> dependOn(search.relation(source)));
    whole = searchBy(List.of());
    matches = new SearchNode(pattern.arity(), this, whole);
  }

  /** Returns the node of all matches. */
  Node matches() {
    return matches;
  }

  @Override
  Step scan(Access access, Step next) {
    Step stored = new TableScan(this::matches, access, next);
    if (access.keyColumns().isEmpty()) {
      return stored;
    }
    PatternSearch bound = searchBy(access.keyColumns());
    int[] slots = access.slots();
    int[] keySlots = access.keySlots();
    RowSet found = new RowSet(slots.length);
    Rows rows = found.rows();
    Step collect =
        match -> {
          found.add(match);
          return false;
        };
    return frame -> {
      if (prefersTableTo(bound)) {
        return stored.run(frame);
      }
      // The search ends before the next step starts, which may use the same search.
      found.clear();
      bound.run(frame, keySlots, collect);
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < slots.length; column++) {
          frame[slots[column]] = rows.get(row, column);
        }
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  @Override
  Step test(Access access) {
    Step stored = new TableScan(this::matches, access, Step.STOP);
    PatternSearch bound = searchBy(access.keyColumns());
    int[] keySlots = access.keySlots();
    return frame ->
        prefersTableTo(bound) ? stored.run(frame) : bound.run(frame, keySlots, Step.STOP);
  }

  private boolean prefersTableTo(PatternSearch bound) {
    spent += bound.cost();
    return !matches.isStale()
        || (spent > COST_ALWAYS_ALLOWED
            && spent > 2 * whole.cost()
            && whole.cost() < DEAREST_SEARCH_STORED);
  }

  private PatternSearch searchBy(List<Integer> keyColumns) {
    return searches.computeIfAbsent(keyColumns, key -> new PatternSearch(pattern, key, search));
  }

  @Override
  void changed() {
    spent = 0;
  }

  @Override
  public String describe() {
    return "search " + pattern.name();
  }

  @Override
  public List<String> details() {
    return searches.values().stream().flatMap(each -> each.describe().stream()).toList();
  }
}
