package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lets a body ask a large pattern about the leader of a vertex's strongly connected component,
 * where the pattern uses that vertex only as an end of a closure. All of a component have the same
 * answer, so the pattern then needs rows for a few leaders, and not for every vertex.
 */
final class LeaderCalls {
  /** With more leaders than this, seeding would not restrict the pattern. */
  private static final double LARGEST_USEFUL_SHARE = 0.25;

  private final Catalog catalog;
  private final JoinPlanner planner;
  private final Map<Source, Optional<Source>> leadersByStep = new HashMap<>();

  LeaderCalls(Catalog catalog, JoinPlanner planner) {
    this.catalog = catalog;
    this.planner = planner;
  }

  /** Returns a body with the same matches. */
  Conjunction rewrite(Conjunction body) {
    for (Atom atom : body.atoms()) {
      if (atom.source() instanceof Pattern called && planner.hasTooManyPairs(called)) {
        for (int column = 0; column < called.arity(); column++) {
          int vertex = variableAt(atom, column);
          Optional<Source> leaders =
              isListedElsewhere(body, vertex)
                  ? planner.stepEndingAt(called, column).flatMap(this::leadersOf)
                  : Optional.empty();
          if (leaders.isPresent()) {
            return askLeader(body, atom, column, leaders.get());
          }
        }
      }
    }
    return body;
  }

  private static int variableAt(Atom call, int column) {
    int place = placeOf(call, column);
    return place < 0 ? Atom.UNUSED : call.variables().get(place);
  }

  /** A count or a sum over a column's values has no variable for it. */
  private static int placeOf(Atom call, int column) {
    return call instanceof Atom.Derive step
        ? ((Question) step.operation()).keyColumns().indexOf(column)
        : column;
  }

  private boolean isListedElsewhere(Conjunction body, int variable) {
    return variable != Atom.UNUSED
        && body.atoms().stream()
            .anyMatch(
                atom ->
                    atom instanceof Atom.Scan scan
                        && scan.variables().contains(variable)
                        && !planner.needsSeeds(scan.source()));
  }

  private Optional<Source> leadersOf(Source step) {
    Optional<Source> known = leadersByStep.get(step);
    if (known == null) {
      LeaderNode node = new LeaderNode(catalog.node(step));
      int followers = node.refresh().size();
      known =
          followers > (1 - LARGEST_USEFUL_SHARE) * node.vertexCount()
              ? Optional.of(catalog.standIn("leader", step.columnTypes(), node, followers))
              : Optional.empty();
      leadersByStep.put(step, known);
    }
    return known;
  }

  private static Conjunction askLeader(Conjunction body, Atom call, int column, Source leaders) {
    int vertex = variableAt(call, column);
    int other = body.variableCount();
    int leader = other + 1;
    Type type = leaders.columnTypes().get(0);
    Expr otherOrItself =
        new Expr.Binary(
            Expr.BinaryOperator.OR_ELSE, new Expr.Slot(0, type), new Expr.Slot(1, type), type);
    List<Atom> atoms = new ArrayList<>(body.atoms());
    atoms.remove(call);
    atoms.add(
        new Atom.Derive(
            new Question(Aggregator.ONLY, leaders, List.of(0), 1), List.of(vertex), other, true));
    atoms.add(
        new Atom.Derive(
            new Operation.Computation(otherOrItself), List.of(other, vertex), leader, false));
    List<Integer> variables =
        new ArrayList<>(call instanceof Atom.Derive step ? step.inputs() : call.variables());
    variables.set(placeOf(call, column), leader);
    atoms.add(
        call instanceof Atom.Derive step
            ? new Atom.Derive(step.operation(), variables, step.result(), step.nullable())
            : new Atom.Scan(((Atom.Scan) call).source(), variables));
    return new Conjunction(body.head(), atoms, body.constants());
  }
}
