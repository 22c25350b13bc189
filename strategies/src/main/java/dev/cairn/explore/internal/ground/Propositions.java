package dev.cairn.explore.internal.ground;

import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/**
 * Turns conditions into atoms, and the rules that derive them for nothing. Wherever a condition
 * holds in a state, its atom follows from that state's facts and from the absence of others.
 */
final class Propositions {
  /** A stored fact, or its absence. */
  record Literal(Source source, LongList row, boolean isPresent) {}

  private record Query(Source source, List<Integer> keyColumns, LongList key, boolean holds) {}

  private record Search(Weakened clause, Join join) {}

  private final Reach reach;
  private final Operators operators;
  private final Map<Literal, Integer> literals = new LinkedHashMap<>();
  private final Map<Query, Integer> queries = new HashMap<>();
  private final Map<List<Object>, List<Search>> searches = new HashMap<>();
  private final Queue<Runnable> undefined = new ArrayDeque<>();

  Propositions(Reach reach, Operators operators) {
    this.reach = reach;
    this.operators = operators;
  }

  Map<Literal, Integer> literals() {
    return literals;
  }

  /** Adds the rules of all atoms that were asked for. */
  void define() {
    while (!undefined.isEmpty()) {
      undefined.remove().run();
    }
  }

  /** Returns the atom for a goal, or a part of one, having the wanted value. */
  int of(Expr condition, boolean wanted) {
    if (condition instanceof Expr.Unary not) {
      return of(not.operand(), !wanted);
    } else if (condition instanceof Expr.Binary both
        && (both.operator() == Expr.BinaryOperator.AND
            || both.operator() == Expr.BinaryOperator.OR)) {
      IntList sides = IntList.of(of(both.left(), wanted), of(both.right(), wanted));
      return (both.operator() == Expr.BinaryOperator.AND) == wanted
          ? operators.all(sides)
          : operators.any(sides);
    } else if (wanted
        && condition instanceof Expr.Query query
        && query.aggregator() == Aggregator.EXISTS
        && Aim.hasConstantKey(query)) {
      return ask(query.source(), query.keyColumns(), keyOf(query), true);
    }
    Expr required =
        wanted ? condition : new Expr.Unary(Expr.UnaryOperator.NOT, condition, Type.BOOLEAN);
    Optional<Expr.Query> forbidden =
        Aim.limitIn(required).filter(Aim.Limit::forbidsEveryRow).map(Aim.Limit::query);
    if (forbidden.isPresent()) {
      return ask(
          forbidden.get().source(), forbidden.get().keyColumns(), keyOf(forbidden.get()), false);
    }
    return Optional.ofNullable(Comparison.of(required))
        .flatMap(Comparison::floor)
        .filter(
            floor ->
                floor.least() > 0
                    && Aim.isTotal(floor.term())
                    && ((Expr.Query) floor.term()).aggregator() == Aggregator.COUNT)
        .map(floor -> atLeast(floor.least(), (Expr.Query) floor.term()))
        .orElse(Operators.TRUE);
  }

  private long[] keyOf(Expr.Query query) {
    return Aim.keyOf(query).stream().mapToLong(reach.clauses::cellOf).toArray();
  }

  /** As many rows as there can ever be means each of them; fewer is weakened to one. */
  private int atLeast(long least, Expr.Query query) {
    Set<LongList> rows = new LinkedHashSet<>();
    boolean areKnown = true;
    for (Search search : searchesOf(query.source(), query.keyColumns())) {
      areKnown &= search.clause().bindsHead();
      search
          .join()
          .run(
              keyOf(query),
              frame ->
                  rows.add(LongList.of(Clause.valuesOf(search.clause().joined().head(), frame))));
    }
    if (!areKnown
        || rows.size() > least
        || rows.stream().anyMatch(row -> hasNewcomer(row.toLongArray()))) {
      return ask(query.source(), query.keyColumns(), keyOf(query), true);
    }
    return rows.size() < least
        ? operators.any(IntList.of())
        : operators.all(
            IntArrayList.toList(
                rows.stream()
                    .mapToInt(
                        row ->
                            ask(query.source(), Ints.upTo(row.size()), row.toLongArray(), true))));
  }

  /** Returns the atoms that hold wherever a clause has this match. */
  IntArrayList conditionsOf(Weakened clause, long[] frame) {
    IntArrayList atoms = new IntArrayList();
    clause
        .facts()
        .forEach(
            fact ->
                atoms.add(ofRow(fact.source(), Clause.valuesOf(fact.variables(), frame), true)));
    clause.negations().forEach(negation -> atoms.add(ofNegated(negation, frame, false)));
    return atoms;
  }

  /** Returns the atoms of which one holds wherever an exact clause lacks this match. */
  private IntList excusesOf(Weakened clause, long[] frame) {
    IntList atoms = new IntArrayList();
    clause
        .facts()
        .forEach(
            fact ->
                atoms.add(ofRow(fact.source(), Clause.valuesOf(fact.variables(), frame), false)));
    clause.negations().forEach(negation -> atoms.add(ofNegated(negation, frame, true)));
    return atoms;
  }

  private int ofNegated(Atom.Derive negation, long[] frame, boolean holds) {
    Question question = (Question) negation.operation();
    return ask(
        question.source(), question.keyColumns(), Clause.valuesOf(negation.inputs(), frame), holds);
  }

  /** Returns the atom for a row of a followed source being present, or absent. */
  int ofRow(Source source, long[] row, boolean isPresent) {
    if (!isPresent && (hasNewcomer(row) || source instanceof Source.Closure)) {
      return Operators.TRUE;
    } else if (!Reach.isStored(source)) {
      return ask(source, Ints.upTo(row.length), row, isPresent);
    }
    return literals.computeIfAbsent(
        new Literal(source, LongList.of(row), isPresent), unused -> operators.newAtom());
  }

  private boolean hasNewcomer(long[] row) {
    return Arrays.stream(row).anyMatch(reach.newcomers::isNew);
  }

  private int ask(Source source, List<Integer> keyColumns, long[] key, boolean holds) {
    if (!holds && hasNewcomer(key)) {
      return Operators.TRUE;
    }
    return queries.computeIfAbsent(
        new Query(source, keyColumns, LongList.of(key), holds),
        query -> {
          int atom = operators.newAtom();
          undefined.add(() -> define(atom, query));
          return atom;
        });
  }

  private void define(int atom, Query query) {
    IntList excused = new IntArrayList();
    for (Search search : searchesOf(query.source(), query.keyColumns())) {
      Weakened clause = search.clause();
      if (query.holds()) {
        search
            .join()
            .run(
                query.key().toLongArray(),
                frame -> operators.derive(conditionsOf(clause, frame), atom));
      } else if (clause.isExact() && !(query.source() instanceof Source.Closure)) {
        search
            .join()
            .run(
                query.key().toLongArray(),
                frame ->
                    excused.add(
                        hasNewcomer(frame)
                            ? Operators.TRUE
                            : operators.any(excusesOf(clause, frame))));
      }
    }
    if (!query.holds()) {
      operators.derive(excused, atom);
    }
  }

  private List<Search> searchesOf(Source source, List<Integer> keyColumns) {
    return searches.computeIfAbsent(
        List.of(source, keyColumns),
        unused ->
            Weakened.allOf(source, reach).stream()
                .map(
                    clause ->
                        new Search(
                            clause,
                            new Join(
                                clause.joined(),
                                keyColumns.stream().map(clause.joined().head()::get).toList(),
                                reach)))
                .toList());
  }
}
