package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds out who reads each feature, since a feature that is read cannot be ignored. */
public final class FeatureReaders {
  private final Map<EStructuralFeature, String> readers = new HashMap<>();
  private final Set<Source> seen = new HashSet<>();

  /** Looks at all patterns and expressions of a problem. It cannot see into Java code. */
  public FeatureReaders(ProblemDefinition problem) {
    problem
        .patterns()
        .forEach(pattern -> source(pattern, describe(pattern.name(), pattern.position())));
    for (RuleDefinition rule : problem.rules()) {
      String reader = describe(rule.name(), rule.position());
      expr(rule.cost(), reader);
      if (rule.delay() != null) {
        rule.delay().arguments().forEach(argument -> expr(argument, reader));
      }
      if (rule.effect() instanceof Effect.Declared action) {
        statements(action.statements(), rule.name());
      }
    }
    Stream.of(
            problem.goals().stream(),
            problem.constraints().stream(),
            problem.probes().stream(),
            problem.objectives().stream().map(Objective::formula),
            Stream.ofNullable(problem.heuristic()))
        .flatMap(formulas -> formulas)
        .forEach(formula -> expr(formula.expr(), describe(formula.name(), formula.position())));
  }

  /** Throws, at the given position, if the feature or its opposite is read. */
  public void requireUnread(EStructuralFeature feature, Position position) {
    String reader = readers.get(feature);
    String what = "it";
    if (reader == null
        && feature instanceof EReference reference
        && reference.getEOpposite() != null) {
      reader = readers.get(reference.getEOpposite());
      what = "its opposite " + Features.describe(reference.getEOpposite());
    }
    if (reader != null) {
      throw new InputException(
          position,
          Features.describe(feature) + " cannot be ignored, because " + reader + " reads " + what);
    }
  }

  private void statements(List<Statement> statements, String rule) {
    for (Statement statement : statements) {
      String reader = describe(rule, statement.position());
      operands(statement).forEach(operand -> expr(operand, reader));
      if (statement instanceof Statement.If choice) {
        statements(choice.whenTrue(), rule);
        statements(choice.whenFalse(), rule);
      } else if (statement instanceof Statement.For loop) {
        source(loop.source(), reader);
        statements(loop.body(), rule);
      }
    }
  }

  private static List<Expr> operands(Statement statement) {
    if (statement instanceof Statement.Let let) {
      return List.of(let.value());
    } else if (statement instanceof Statement.Assign assign) {
      return List.of(assign.object(), assign.value());
    } else if (statement instanceof Statement.Add add) {
      return List.of(add.object(), add.value());
    } else if (statement instanceof Statement.Remove remove) {
      return List.of(remove.object(), remove.value());
    } else if (statement instanceof Statement.Unset unset) {
      return List.of(unset.object());
    } else if (statement instanceof Statement.Delete delete) {
      return List.of(delete.object());
    } else if (statement instanceof Statement.If choice) {
      return List.of(choice.condition());
    }
    return statement instanceof Statement.For loop ? loop.key() : List.of();
  }

  private void expr(Expr root, String reader) {
    for (Expr expr : Exprs.walk(root).toList()) {
      if (expr instanceof Expr.FeatureRead read) {
        readers.putIfAbsent(read.feature(), reader);
      } else if (expr instanceof Expr.Query query) {
        source(query.source(), reader);
      }
    }
  }

  private void source(Source source, String reader) {
    if (!seen.add(source)) {
      return;
    } else if (source instanceof Source.FeatureValues values) {
      readers.putIfAbsent(values.feature(), reader);
    } else if (source instanceof Source.Closure closure) {
      source(closure.step(), reader);
      if (closure.identity() != null) {
        source(closure.identity(), reader);
      }
    } else if (source instanceof Pattern pattern) {
      for (Body body : pattern.bodies()) {
        body.constraints().forEach(constraint -> constraint(constraint, reader));
      }
    }
  }

  private void constraint(Constraint constraint, String reader) {
    if (constraint instanceof Constraint.Positive positive) {
      source(positive.source(), reader);
    } else if (constraint instanceof Constraint.Negative negative) {
      source(negative.source(), reader);
    } else if (constraint instanceof Constraint.Aggregate aggregate) {
      source(aggregate.source(), reader);
    }
  }

  private static String describe(String name, Position position) {
    return "'" + name + "' (" + position + ")";
  }
}
