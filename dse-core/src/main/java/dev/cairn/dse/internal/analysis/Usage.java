package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.pattern.Exprs;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a problem's formulas and rules mention, whatever the input. */
public record Usage(List<Statement> statements, Readings readings) {
  public static Usage of(ProblemDefinition problem) {
    List<Statement> statements = problem.rules().stream().flatMap(Actions::statements).toList();
    Readings readings = new Readings();
    problem.formulas().forEach(formula -> readings.add(formula.expr()));
    for (RuleDefinition rule : problem.rules()) {
      readings.add(rule.precondition());
      readings.add(rule.cost());
      Stream.ofNullable(rule.delay())
          .flatMap(delay -> delay.arguments().stream())
          .forEach(readings::add);
    }
    statements.forEach(readings::add);
    return new Usage(statements, readings);
  }

  /**
   * Tells whether some expression gives a model object to Java code, which may read anything in it.
   */
  public boolean handsObjectsToJava() {
    return readings.expressions().stream().anyMatch(Exprs::handsObjectsToJava);
  }
}
