package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.internal.io.Reads;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The features that goals and constraints count though no text names them: the multiplicities. */
final class CountedFeatures {
  private CountedFeatures() {}

  static Reads of(ProblemDefinition problem) {
    Set<Reads.Part> parts = new HashSet<>();
    Stream.concat(problem.goals().stream(), problem.constraints().stream())
        .flatMap(formula -> Exprs.walk(formula.expr()))
        .forEach(
            expr -> {
              if (expr instanceof Expr.Query query
                  && query.source() instanceof Pattern pattern
                  && !problem.patterns().contains(pattern)) {
                pattern
                    .bodies()
                    .forEach(body -> body.constraints().forEach(each -> add(each, parts)));
              }
            });
    return new Reads(parts, false);
  }

  private static void add(Constraint constraint, Set<Reads.Part> parts) {
    if (constraint instanceof Constraint.Aggregate count
        && count.source() instanceof Source.FeatureValues values) {
      parts.add(new Reads.Part(values.feature().getEContainingClass(), values.feature()));
    }
  }
}
