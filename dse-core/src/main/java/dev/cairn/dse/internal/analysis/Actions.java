package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.workspace.FactWorkspace;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/** Questions about the action of a rule as a whole. */
public final class Actions {
  private Actions() {}

  /** Returns all statements, nested ones included; a Java action has none. */
  public static Stream<Statement> statements(RuleDefinition rule) {
    return rule.effect() instanceof Effect.Declared declared
        ? Statement.walk(declared.statements())
        : Stream.empty();
  }

  /** Tells whether the action may do anything at all. */
  static boolean isOpaque(RuleDefinition rule) {
    return rule.effect() instanceof Effect.Java java
        ? java.footprint() == null
        : statements(rule).anyMatch(Actions::isOpaque);
  }

  private static boolean isOpaque(Statement statement) {
    return (statement instanceof Statement.Write write
            && (isComputed(write.feature()) || !FactWorkspace.canEdit(write.feature())))
        || statement.expressions().stream().anyMatch(Actions::tradesObjectsWithJava);
  }

  /** Tells whether the feature is tied to others in a way that the metamodel does not state. */
  public static boolean isComputed(EStructuralFeature feature) {
    return Stream.of(feature, Opposites.stored(feature))
        .anyMatch(end -> end.isDerived() || end.isVolatile() || FeatureMapUtil.isFeatureMap(end));
  }

  /** Tells whether writing one feature may change the other. An object has only one container. */
  public static boolean interfere(EStructuralFeature one, EStructuralFeature other) {
    return Opposites.stored(one) == Opposites.stored(other) || (contains(one) && contains(other));
  }

  private static boolean contains(EStructuralFeature feature) {
    return Opposites.stored(feature) instanceof EReference stored && stored.isContainment();
  }

  /** Tells whether the statement only writes one of these attributes. */
  public static boolean writesAttributeAmong(
      Statement statement, Set<EStructuralFeature> features) {
    return statement instanceof Statement.Write write
        && write.feature() instanceof EAttribute
        && features.contains(write.feature());
  }

  /** Tells whether the statement may take an object out of the model. */
  static boolean mayDelete(Statement statement) {
    if (statement instanceof Statement.Write write
        && Opposites.stored(write.feature()) instanceof EReference stored
        && stored.isContainment()) {
      return !(stored.isMany() && write instanceof Statement.Add);
    }
    return statement instanceof Statement.Delete;
  }

  private static boolean tradesObjectsWithJava(Expr expr) {
    return Exprs.handsObjectsToJava(expr)
        || Exprs.walk(expr)
            .anyMatch(
                part ->
                    part.type() instanceof Type.Model
                        && (part instanceof Expr.Invoke || part instanceof Expr.Convert));
  }
}
