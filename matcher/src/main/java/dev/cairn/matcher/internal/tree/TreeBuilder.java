package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.runtime.ResultSlot;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays out the levels for one body, one for each atom of its plan. */
final class TreeBuilder {
  private final Catalog catalog;
  private final JoinPlanner planner;
  private final String pattern;
  private final Conjunction body;
  private final List<MatchingTree.Stage> stages = new ArrayList<>();

  /** The variables that the levels so far bind; no constants. */
  private final List<Integer> bound = new ArrayList<>();

  private long[] frame;

  TreeBuilder(Catalog catalog, JoinPlanner planner, String pattern, Conjunction body) {
    this.catalog = catalog;
    this.planner = planner;
    this.pattern = pattern;
    this.body = body;
    frame = newFrame();
  }

  Node build() {
    for (List<Atom> segment : planner.plan(body).segments()) {
      for (Atom planned : segment) {
        Atom atom = asEdge(planned);
        List<Integer> fresh =
            atom.variables().stream()
                .filter(variable -> variable != Atom.UNUSED && !isBound(variable))
                .distinct()
                .toList();
        Level level = levelFor(atom, fresh);
        stages.add(new MatchingTree.Stage(level, body.describe(atom)));
        bound.addAll(fresh);
      }
    }
    return new MatchingTree(frame, stages, body.head());
  }

  /** The planner turns a scan with at most one row into a question; here it is a plain edge. */
  private Atom asEdge(Atom atom) {
    if (atom instanceof Atom.Derive step
        && step.operation() instanceof Question question
        && question.aggregator() == Aggregator.ONLY
        && !body.atoms().contains(step)) {
      List<Integer> variables = new ArrayList<>(step.inputs());
      variables.add(question.column(), step.result());
      return new Atom.Scan(question.source(), variables);
    }
    return atom;
  }

  private Level levelFor(Atom atom, List<Integer> fresh) {
    if (atom instanceof Atom.Scan scan) {
      List<Integer> variables = scan.variables();
      List<Integer> columns =
          Ints.upTo(variables.size()).stream()
              .filter(column -> isBound(variables.get(column)))
              .toList();
      KeyedLevel.Key key =
          keyOn(scan.source(), columns, columns.stream().map(variables::get).toList());
      return new EdgeLevel(frame, variables, fresh, key);
    } else if (atom instanceof Atom.Unwind unwind) {
      return unwinding(unwind, fresh);
    }
    Atom.Derive step = (Atom.Derive) atom;
    ResultSlot result = new ResultSlot(step.result(), fresh.isEmpty(), step.nullable());
    if (!(step.operation() instanceof Question question)) {
      return computing(step, fresh, result);
    }
    KeyedLevel.Key key = keyOn(question.source(), question.keyColumns(), step.inputs());
    if (question.aggregator() == Aggregator.EXISTS) {
      return new ConditionLevel(frame, fresh, result, key);
    }
    return new AggregateLevel(
        frame,
        fresh,
        result,
        new KeyedLevel.Key(
            catalog.groups(key.rows(), question), Ints.upTo(step.inputs().size()), step.inputs()),
        question,
        catalog);
  }

  private Level computing(Atom.Derive step, List<Integer> fresh, ResultSlot result) {
    Evaluator function = ProgramRunner.pure(step.operation(), pattern, catalog);
    int[] inputs = Ints.toArray(step.inputs());
    long[] arguments = new long[inputs.length];
    long[] cells = frame;
    return new ValueLevel(
        cells,
        fresh,
        action -> {
          if (result.accept(function.evaluate(Frames.gather(cells, inputs, arguments)), cells)) {
            action.run();
          }
        });
  }

  private Level unwinding(Atom.Unwind unwind, List<Integer> fresh) {
    Values values = catalog.store().values();
    long[] cells = frame;
    return new ValueLevel(
        cells,
        fresh,
        action -> {
          for (long element : Frames.elementsOf(cells[unwind.collection()], values)) {
            cells[unwind.element()] = element;
            action.run();
          }
        });
  }

  /**
   * A closure should hold only the pairs that the matchings so far ask for. A tree cannot feed its
   * own input, so it ends there, and a second tree goes on from its leaves.
   */
  private KeyedLevel.Key keyOn(Source source, List<Integer> columns, List<Integer> variables) {
    Map<Integer, Integer> seeds = Catalog.seedColumns(columns, variables, bound);
    if (seeds.isEmpty() || !planner.needsSeeds(source)) {
      return new KeyedLevel.Key(catalog.node(source), columns, variables);
    }
    List<Integer> carried = List.copyOf(bound);
    Node askers = new MatchingTree(frame, stages, carried);
    frame = newFrame();
    stages.clear();
    stages.add(
        new MatchingTree.Stage(
            new EdgeLevel(
                frame, carried, carried, new KeyedLevel.Key(askers, List.of(), List.of())),
            "leaves of the tree below"));
    return new KeyedLevel.Key(catalog.node(source, askers, seeds), columns, variables);
  }

  private boolean isBound(int variable) {
    return bound.contains(variable) || body.constants().containsKey(variable);
  }

  private long[] newFrame() {
    return Frames.withConstants(body.variableCount(), body.constants(), catalog.store().values());
  }
}
