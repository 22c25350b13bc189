package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Finds the tests that a small scan can pass before it is joined. The join then has fewer rows, and
 * its two sides often turn out to be one node.
 */
final class EarlyTests {
  /** The filtered copy of a larger scan could cost more than the join saves. */
  private static final int MOST_ROWS = 1000;

  private final JoinPlanner planner;
  private final Set<Integer> constants;
  private final List<Atom.Derive> passed = new ArrayList<>();

  EarlyTests(JoinPlanner planner, Conjunction body) {
    this.planner = planner;
    constants = body.constants().keySet();
  }

  /** Notes steps that the rows so far pass, and orders them so that equal tests share a node. */
  List<Atom.Derive> note(List<Atom.Derive> steps, List<Integer> columns) {
    List<Atom.Derive> tests = testsOf(columns, steps);
    passed.addAll(tests);
    return tests.size() == steps.size() ? ordered(tests, columns) : steps;
  }

  /** Moves the tests of the scan's columns out of the steps that follow its join. */
  List<Atom.Derive> takeFrom(List<Atom> next, Atom.Scan scan, List<Integer> columns) {
    List<Atom.Derive> taken = testsOf(columns, next);
    if (taken.isEmpty()
        || planner.needsSeeds(scan.source())
        || planner.estimates().rows(scan.source()) > MOST_ROWS) {
      return List.of();
    }
    next.removeAll(taken);
    passed.addAll(taken);
    return ordered(testsOf(columns, passed), columns);
  }

  private List<Atom.Derive> testsOf(List<Integer> columns, List<? extends Atom> atoms) {
    List<Atom.Derive> tests = new ArrayList<>();
    for (Atom atom : atoms) {
      if (atom instanceof Atom.Derive step
          && step.operation() instanceof Question question
          && question.aggregator() == Aggregator.EXISTS
          && constants.contains(step.result())
          && !step.inputs().isEmpty()
          && columns.containsAll(step.inputs())
          && !planner.needsSeeds(question.source())) {
        tests.add(step);
      }
    }
    return tests;
  }

  /** Type tests are the cheapest, and come first. */
  private static List<Atom.Derive> ordered(List<Atom.Derive> tests, List<Integer> columns) {
    List<Atom.Derive> ordered = new ArrayList<>(tests);
    ordered.sort(
        Comparator.comparingInt(
            test ->
                (test.source() instanceof Source.Instances ? 0 : columns.size())
                    + columns.indexOf(test.inputs().get(0))));
    return ordered;
  }
}
