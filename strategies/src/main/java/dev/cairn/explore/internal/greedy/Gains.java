package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.load.Layout;
import dev.cairn.explore.internal.load.Restrictions;
import dev.cairn.explore.internal.need.Culprits;
import dev.cairn.explore.internal.need.Need;
import dev.cairn.explore.internal.need.NeedGraph;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * What emptying each bin of a placement gains, for an objective or a goal that counts the bins in
 * use.
 */
final class Gains {
  private final Space space;
  private final Restrictions restrictions;
  private final Long2DoubleOpenHashMap byBin = new Long2DoubleOpenHashMap();
  private boolean isUniform;

  /** The rows that a goal or an objective would rather not have. */
  private final List<Expr.Query> lowered = new ArrayList<>();

  private long rowsToLose = Long.MAX_VALUE;

  private Gains(Space space, Restrictions restrictions) {
    this.space = space;
    this.restrictions = restrictions;
  }

  /** Returns the gains towards the first unmet goal that limits a count, if they are any. */
  static Optional<Gains> forGoals(Space space, BooleanSupplier inTime) {
    Regression regression = Regression.of(space);
    for (Aim aim : Aim.allOf(space.problem().goals())) {
      Aim.Limit limit = aim.limit().orElse(null);
      if (limit != null
          && limit.most() > 0
          && limit.query().aggregator() == Aggregator.COUNT
          && regression.fails(aim)) {
        for (Restrictions each : Restrictions.allOf(space)) {
          Gains gains = new Gains(space, each);
          gains.rowsToLose = gains.lower(limit.query(), inTime) - limit.most();
          if (!gains.byBin.isEmpty()) {
            return Optional.of(gains);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the gains in the objectives, if they are any. */
  static Optional<Gains> forObjectives(Space space, BooleanSupplier inTime) {
    for (Restrictions each : Restrictions.allOf(space)) {
      Gains gains = new Gains(space, each);
      space
          .problem()
          .objectives()
          .forEach(
              objective -> gains.read(objective.formula().expr(), !objective.maximize(), inTime));
      if (gains.isUniform || !gains.byBin.isEmpty()) {
        return Optional.of(gains);
      }
    }
    return Optional.empty();
  }

  private void read(Expr term, boolean lessIsBetter, BooleanSupplier inTime) {
    if (term instanceof Expr.Query query && Aim.isTotal(query)) {
      if (lessIsBetter) {
        lower(query, inTime);
      } else {
        isUniform |= restrictions.placement().listsEmptyBins(query.source(), Clauses.of(space));
      }
    } else if (term instanceof Expr.Binary binary) {
      boolean turns =
          binary.operator() == Expr.BinaryOperator.SUBTRACT
              || binary.operator() == Expr.BinaryOperator.DIVIDE;
      read(binary.left(), lessIsBetter, inTime);
      read(binary.right(), lessIsBetter != turns, inTime);
    } else if (term instanceof Expr.Unary || term instanceof Expr.Convert) {
      read(term.operands().get(0), lessIsBetter != (term instanceof Expr.Unary), inTime);
    }
  }

  /** Notes each row that goes with all the items of one bin, and returns the number of rows. */
  private int lower(Expr.Query query, BooleanSupplier inTime) {
    if (!restrictions.placement().mayBeListedBy(query.source())) {
      return 0;
    }
    List<Culprits.Row> rows = Regression.of(space).culprits().of(query);
    NeedGraph graph =
        NeedGraph.of(rows.stream().flatMap(row -> row.needs().stream()), space, inTime);
    FactStore store = space.workspace().store();
    int before = byBin.size();
    for (Culprits.Row row : rows) {
      LongSet items = new LongOpenHashSet();
      new Removals(restrictions, row.needs().stream().map(graph::taskOf).toList())
          .groups()
          .values()
          .forEach(group -> items.addAll(group.items()));
      long[] bins =
          items
              .longStream()
              .map(item -> restrictions.placement().binOf(item, store))
              .distinct()
              .toArray();
      if (bins.length == 1
          && Arrays.stream(row.cells()).anyMatch(cell -> cell == bins[0])
          && Arrays.stream(row.cells()).noneMatch(items::contains)) {
        byBin.addTo(
            bins[0],
            query.column() < 0
                ? 1
                : Math.max(0, space.network().values().toDouble(row.cells()[query.column()])));
      }
    }
    if (byBin.size() > before) {
      lowered.add(query);
    }
    return rows.size();
  }

  Restrictions restrictions() {
    return restrictions;
  }

  /** Returns by how many rows a goal's count is too high; for objectives, any number. */
  long rowsToLose() {
    return rowsToLose;
  }

  /** Returns the gain for each bin. One that is empty now is taken to count like the average. */
  double[] of(Layout layout) {
    BitSet used = layout.usedBins();
    double usual = byBin.values().doubleStream().sorted().average().orElse(1);
    return IntStream.range(0, layout.bins())
        .mapToDouble(bin -> isUniform || !used.get(bin) ? usual : byBin.get(layout.cellOfBin(bin)))
        .toArray();
  }

  /** Takes the steps that the emptied bins allow, such as switching them off. */
  void collect(Descent descent) {
    for (Expr.Query query : lowered) {
      List<Need> needs =
          Regression.of(space).culprits().of(query).stream()
              .flatMap(row -> row.needs().stream())
              .toList();
      NeedGraph graph = NeedGraph.of(needs.stream(), space, descent::mayStep);
      List<NeedGraph.Task> tasks = needs.stream().map(graph::taskOf).toList();
      Removals removals = new Removals(restrictions, tasks);
      Achiever achiever = new Achiever(descent, LongSet.of(), false);
      for (NeedGraph.Task task : tasks) {
        if (!removals.groups().containsKey(task)
            && (rowsToLose == Long.MAX_VALUE || !space.judge().meetsGoals())) {
          achiever.achieve(task);
        }
      }
    }
  }
}
