package dev.cairn.explore.internal.ground;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;

/** Finds every step that some plan could take, by adding what steps add and never taking away. */
final class Grounding {
  /** A unit of work is about one row of a join. */
  static final int WORK_PER_OUTCOME = 50;

  /** An attribute that gains more values than this is a counter with no end in sight. */
  private static final int MOST_NEW_VALUES = 128;

  /** One match of a rule's weakened precondition, with all its variables. */
  static final class Match {
    final int rule;
    final Weakened clause;
    final long[] frame;
    List<Outcome> outcomes = List.of();

    Match(int rule, Weakened clause, long[] frame) {
      this.rule = rule;
      this.clause = clause;
      this.frame = frame;
    }

    long[] arguments() {
      return Clause.valuesOf(clause.joined().head(), frame);
    }
  }

  private record Trigger(Join join, Consumer<long[]> sink) {}

  private final Reach reach;
  private final List<Imagination> actions = new ArrayList<>();
  private final List<Match> matches = new ArrayList<>();
  private final List<Match> changeable = new ArrayList<>();
  private final Map<Source, List<Trigger>> triggers = new HashMap<>();
  private final Map<Source, LongSet> newValues = new HashMap<>();
  private final Set<Source> derived = new HashSet<>();
  private final Queue<Reach.Fact> waiting = new ArrayDeque<>();
  private final Queue<Match> unimagined = new ArrayDeque<>();

  Grounding(Reach reach) {
    this.reach = reach;
  }

  List<Match> matches() {
    return matches;
  }

  /**
   * Lists the rows of every source that the goals or the rules need, and all matches of the rules.
   */
  void run(List<Source> askedByGoals) {
    List<RuleDefinition> rules = reach.space.problem().rules();
    IntStream.range(0, rules.size()).forEach(rule -> actions.add(new Imagination(rule, reach)));
    askedByGoals.forEach(source -> prepareQuestion(source, new HashSet<>()));
    for (int rule = 0; rule < rules.size(); rule++) {
      int number = rule;
      for (Weakened clause :
          reach.space.hasUsesLeft(rule)
              ? Weakened.allOf(rules.get(rule).precondition(), reach)
              : List.<Weakened>of()) {
        List<Integer> telling =
            Stream.of(
                    clause.joined().head().stream(),
                    clause.facts().stream().flatMap(fact -> fact.variables().stream()),
                    clause.negations().stream().flatMap(negation -> negation.inputs().stream()))
                .flatMap(some -> some)
                .distinct()
                .toList();
        Table seen = new Table(telling.size());
        watch(
            clause,
            frame -> {
              int before = seen.size();
              seen.add(Clause.valuesOf(telling, frame));
              if (seen.size() > before) {
                unimagined.add(new Match(number, clause, frame.clone()));
              }
            });
        clause
            .negations()
            .forEach(
                negation -> prepareQuestion(requireNonNull(negation.source()), new HashSet<>()));
      }
    }
    for (boolean grew = true; grew; ) {
      propagate();
      changeable.forEach(this::imagine);
      grew = propagate();
    }
  }

  /** A question is answered after the fixpoint, so what its clauses scan must be part of that. */
  private void prepareQuestion(Source source, Set<Source> seen) {
    if (seen.add(source)) {
      for (Weakened clause : Weakened.allOf(source, reach)) {
        clause.facts().forEach(fact -> prepare(fact.source()));
        clause
            .negations()
            .forEach(negation -> prepareQuestion(requireNonNull(negation.source()), seen));
      }
    }
  }

  private void prepare(Source source) {
    reach.rowsOf(source);
    if (!Reach.isStored(source) && derived.add(source)) {
      prepareQuestion(source, new HashSet<>());
      for (Weakened clause : Weakened.allOf(source, reach)) {
        watch(
            clause,
            frame ->
                waiting.add(
                    new Reach.Fact(source, Clause.valuesOf(clause.joined().head(), frame))));
      }
    }
  }

  private void watch(Weakened clause, Consumer<long[]> sink) {
    for (Atom.Scan fact : clause.facts()) {
      prepare(fact.source());
      triggers
          .computeIfAbsent(fact.source(), unused -> new ArrayList<>())
          .add(new Trigger(new Join(clause.joined().without(fact), fact.variables(), reach), sink));
    }
    new Join(clause.joined(), List.of(), reach).run(Cells.NO_CELLS, sink);
  }

  /** Tells whether any row was new. */
  private boolean propagate() {
    boolean grew = false;
    while (!waiting.isEmpty() || !unimagined.isEmpty()) {
      if (waiting.isEmpty()) {
        Match match = unimagined.remove();
        matches.add(match);
        if (imagine(match)) {
          changeable.add(match);
        }
      } else {
        grew |= insert(waiting.remove());
      }
    }
    return grew;
  }

  private boolean imagine(Match match) {
    List<Reach.Fact> found =
        match.clause.facts().stream()
            .map(
                fact ->
                    new Reach.Fact(fact.source(), Clause.valuesOf(fact.variables(), match.frame)))
            .toList();
    Imagination action = actions.get(match.rule);
    match.outcomes = action.outcomes(match.arguments(), found);
    match.outcomes.forEach(outcome -> waiting.addAll(outcome.adds()));
    return action.dependsOnReach();
  }

  private boolean insert(Reach.Fact fact) {
    Table table = reach.rowsOf(fact.source());
    if (table.find(fact.row()) != Table.NO_ROW) {
      return false;
    }
    table.add(fact.row());
    if (fact.source() instanceof Source.FeatureValues values
        && values.feature() instanceof EAttribute attribute) {
      LongSet gained = newValues.computeIfAbsent(values, unused -> new LongOpenHashSet());
      if (gained.add(fact.row()[1]) && gained.size() > MOST_NEW_VALUES) {
        throw reach.abandon(attribute);
      }
    }
    triggers
        .getOrDefault(fact.source(), List.of())
        .forEach(trigger -> trigger.join().run(fact.row(), trigger.sink()));
    return true;
  }
}
