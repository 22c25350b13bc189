package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Everything that a problem's formulas and rules mention, for analyses of the whole. */
public record Usage(List<Statement> statements, List<Expr> expressions, Set<Source> sources) {
  public static Usage of(ProblemDefinition problem) {
    List<Statement> statements =
        problem.rules().stream()
            .flatMap(
                rule ->
                    rule.effect() instanceof Effect.Declared declared
                        ? Statement.walk(declared.statements())
                        : Stream.empty())
            .toList();
    Usage usage = new Usage(statements, new ArrayList<>(), new LinkedHashSet<>());
    problem.formulas().forEach(formula -> usage.add(formula.expr()));
    for (RuleDefinition rule : problem.rules()) {
      usage.add(rule.precondition());
      usage.add(rule.cost());
      Stream.ofNullable(rule.delay())
          .flatMap(delay -> delay.arguments().stream())
          .forEach(usage::add);
    }
    for (Statement statement : statements) {
      statement.expressions().forEach(usage::add);
      if (statement instanceof Statement.For loop) {
        usage.add(loop.source());
      }
    }
    return usage;
  }

  /** Returns the features that these expressions and sources read, also through other patterns. */
  public static Set<EStructuralFeature> featuresReadBy(
      List<Expr> expressions, List<Source> sources) {
    Usage usage = new Usage(List.of(), new ArrayList<>(), new LinkedHashSet<>());
    expressions.forEach(usage::add);
    sources.forEach(usage::add);
    Set<EStructuralFeature> features = new HashSet<>();
    for (Expr expr : expressions.stream().flatMap(Exprs::walk).toList()) {
      if (expr instanceof Expr.FeatureRead read) {
        features.add(read.feature());
      }
    }
    for (Source source : usage.sources) {
      if (source instanceof Source.FeatureValues values) {
        features.add(values.feature());
      }
    }
    return features;
  }

  /**
   * Tells whether some expression gives a model object to Java code, which may read anything in it.
   */
  public boolean handsObjectsToJava() {
    return expressions.stream().anyMatch(Exprs::handsObjectsToJava);
  }

  private void add(Expr expr) {
    expressions.add(expr);
    Exprs.walk(expr)
        .filter(Expr.Query.class::isInstance)
        .forEach(query -> add(((Expr.Query) query).source()));
  }

  private void add(Source source) {
    if (!sources.add(source)) {
      return;
    }
    if (source instanceof Source.Closure closure) {
      add(closure.step());
      Stream.ofNullable(closure.identity()).forEach(this::add);
    } else if (source instanceof Pattern pattern) {
      pattern.bodies().forEach(body -> body.constraints().forEach(this::add));
    }
  }

  private void add(Constraint constraint) {
    if (constraint instanceof Constraint.Positive call) {
      add(call.source());
    } else if (constraint instanceof Constraint.Negative call) {
      add(call.source());
    } else if (constraint instanceof Constraint.Aggregate call) {
      add(call.source());
    } else if (constraint instanceof Constraint.Check check) {
      add(check.condition());
    } else if (constraint instanceof Constraint.Eval eval) {
      add(eval.value());
    }
  }
}
