package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds out who reads each feature, since a feature that is read cannot be ignored. */
public final class FeatureReaders {
  private final Map<EStructuralFeature, String> readers = new HashMap<>();

  /** Looks at all patterns and expressions of a problem. It cannot see into Java code. */
  public FeatureReaders(ProblemDefinition problem) {
    for (Pattern pattern : problem.patterns()) {
      add(pattern.name(), pattern.position(), List.of(), List.of(pattern));
    }
    for (RuleDefinition rule : problem.rules()) {
      add(rule.name(), rule.position(), List.of(rule.cost()), List.of());
      if (rule.delay() != null) {
        add(rule.name(), rule.delay().position(), rule.delay().arguments(), List.of());
      }
      Actions.statements(rule)
          .forEach(
              statement ->
                  add(
                      rule.name(),
                      statement.position(),
                      statement.expressions(),
                      statement.sources()));
    }
    problem
        .formulas()
        .forEach(
            formula -> add(formula.name(), formula.position(), List.of(formula.expr()), List.of()));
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

  private void add(String name, Position position, List<Expr> expressions, List<Source> sources) {
    for (EStructuralFeature feature : Readings.of(expressions, sources).features()) {
      readers.putIfAbsent(feature, "'" + name + "' (" + position + ")");
    }
  }
}
