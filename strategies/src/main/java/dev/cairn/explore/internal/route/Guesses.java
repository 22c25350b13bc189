package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.internal.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Steps that might change a given fact: each rule, with the two ends of the fact as some of its
 * arguments, and the others as in a known use of the rule.
 */
final class Guesses {
  /** The combinations triple with each parameter. */
  private static final int MOST_PARAMETERS = 4;

  private final List<Activation> examples = new ArrayList<>();

  Guesses(List<RuleDefinition> rules, List<TracedStep> known) {
    Map<Integer, Activation> latest = new HashMap<>();
    known.forEach(step -> latest.put(step.activation().rule(), step.activation()));
    for (int rule = 0; rule < rules.size(); rule++) {
      int arity = rules.get(rule).precondition().arity();
      // A later step may need the uses that a rule with a limit has left.
      if (arity <= MOST_PARAMETERS && rules.get(rule).limit() == RuleDefinition.UNLIMITED) {
        long[] unknown = new long[arity];
        Arrays.fill(unknown, Cells.NONE);
        examples.add(latest.getOrDefault(rule, new Activation(rule, unknown)));
      }
    }
  }

  /** Offers guesses, in labels, until one succeeds, and tells whether one did. */
  boolean anyFor(Fact fact, Predicate<Activation> succeeds) {
    for (Activation example : examples) {
      if (vary(example, example.arguments().clone(), 0, fact, succeeds)) {
        return true;
      }
    }
    return false;
  }

  private static boolean vary(
      Activation example, long[] arguments, int place, Fact fact, Predicate<Activation> succeeds) {
    if (place == arguments.length) {
      return !Arrays.equals(arguments, example.arguments())
          && succeeds.test(new Activation(example.rule(), arguments.clone()));
    }
    for (long choice : new long[] {fact.object(), fact.value(), example.arguments()[place]}) {
      arguments[place] = choice;
      if (choice != Cells.NONE && vary(example, arguments, place + 1, fact, succeeds)) {
        return true;
      }
    }
    return false;
  }
}
