package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules that have matched nowhere. A search need not look at every rule, so the states of a
 * plan are asked too.
 */
final class IdleRules {
  /** For each rule; takes some milliseconds. A rule with more candidates is not called idle. */
  private static final long MOST_CANDIDATES = 100_000;

  private final List<RuleDefinition> rules;
  private final BitSet idle = new BitSet();
  private final long[] candidatesRead;

  IdleRules(ProblemDefinition problem) {
    rules = problem.rules();
    candidatesRead = new long[rules.size()];
    IntStream.range(0, rules.size()).filter(rule -> rules.get(rule).limit() > 0).forEach(idle::set);
  }

  void matched(int rule) {
    idle.clear(rule);
  }

  void takeOver(Diagnosis search) {
    IntStream.range(0, rules.size()).filter(search::hasEverMatched).forEach(idle::clear);
  }

  void lookAt(Space space) {
    for (int rule = idle.nextSetBit(0); rule >= 0; rule = idle.nextSetBit(rule + 1)) {
      RuleMatches matches = space.matches(rule);
      long candidates = matches.countCandidates();
      for (long rank = 0; rank < candidates && idle.get(rule); rank++) {
        if (++candidatesRead[rule] > MOST_CANDIDATES || matches.candidate(rank) != null) {
          idle.clear(rule);
        }
      }
    }
  }

  List<String> warnings() {
    return idle.stream()
        .mapToObj(rules::get)
        .map(
            rule ->
                "rule '"
                    + rule.name()
                    + "' at "
                    + rule.position()
                    + " never matched in the states that the search saw; if it should have, check its conditions")
        .toList();
  }
}
