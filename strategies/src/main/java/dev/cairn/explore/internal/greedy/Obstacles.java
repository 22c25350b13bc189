package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Counts the facts that keep useful rules from matching: for a rule that patches a host with no
 * replica on it, the replicas on hosts that it could patch. It guides where the goals give no
 * slope.
 */
final class Obstacles {
  private final Node[] counted;

  Obstacles(Space space) {
    Readings readByGoals =
        Readings.of(space.problem().goals().stream().map(Formula::expr).toList(), List.of());
    counted =
        IntStream.range(0, space.problem().rules().size())
            .filter(rule -> mayChange(space.analysis().effects().get(rule), readByGoals))
            .mapToObj(space.problem().rules()::get)
            .flatMap(
                rule ->
                    rule.precondition().bodies().stream()
                        .flatMap(
                            body ->
                                body.constraints().stream()
                                    .filter(Constraint.Negative.class::isInstance)
                                    .flatMap(
                                        negation ->
                                            obstacle(
                                                rule.precondition(),
                                                body,
                                                (Constraint.Negative) negation)
                                                .stream())))
            .map(space.network()::node)
            .toArray(Node[]::new);
  }

  int count() {
    int count = 0;
    for (Node node : counted) {
      count += node.refresh().size();
    }
    return count;
  }

  private static boolean mayChange(RuleEffect effect, Readings read) {
    return !effect.losses().isEmpty() || read.features().stream().anyMatch(effect::writes);
  }

  /** Returns the rows of the negated source that fit the positive constraints on its variables. */
  private static Optional<Pattern> obstacle(Pattern rule, Body body, Constraint.Negative negation) {
    if (!negation.arguments().contains(Term.ANY) || negation.source() instanceof Source.Closure) {
      return Optional.empty();
    }
    int arity = negation.arguments().size();
    UnaryOperator<Term> shift =
        term ->
            term instanceof Term.Variable variable
                ? new Term.Variable(variable.index() + arity)
                : term;
    List<Term> columns = IntStream.range(0, arity).<Term>mapToObj(Term.Variable::new).toList();
    List<Constraint> constraints =
        new ArrayList<>(List.of(new Constraint.Positive(negation.source(), columns)));
    for (int i = 0; i < arity; i++) {
      constraints.add(
          new Constraint.Equal(columns.get(i), shift.apply(negation.arguments().get(i))));
    }
    for (Constraint constraint : body.constraints()) {
      if (constraint instanceof Constraint.Positive call
          && call.arguments().stream()
              .anyMatch(
                  term -> term instanceof Term.Variable && negation.arguments().contains(term))) {
        // Other variables are dropped, so that this never grows beyond the negated source.
        constraints.add(
            new Constraint.Positive(
                call.source(),
                call.arguments().stream()
                    .map(
                        term ->
                            term instanceof Term.Variable && !negation.arguments().contains(term)
                                ? Term.ANY
                                : shift.apply(term))
                    .toList()));
      }
    }
    List<String> variables =
        IntStream.range(0, arity + body.variables().size()).mapToObj(i -> "v" + i).toList();
    List<Parameter> parameters =
        IntStream.range(0, arity)
            .mapToObj(i -> new Parameter(variables.get(i), negation.source().columnTypes().get(i)))
            .toList();
    return Optional.of(
        new Pattern("obstacle to " + rule, parameters, Pattern.Hint.NONE, rule.position())
            .define(List.of(new Body(variables, constraints))));
  }
}
