package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/**
 * Writes the bounds of a metamodel's features as patterns: a constraint for each upper bound, and a
 * goal for each lower one.
 */
final class MultiplicityFormulas {
  private static final Term.Variable OBJECT = new Term.Variable(0);
  private static final Term.Variable VALUES = new Term.Variable(1);

  private final List<EStructuralFeature> features;
  private final Position position;

  /** Nothing may read an ignored feature, so those are left out. */
  MultiplicityFormulas(
      List<EPackage> metamodels, Set<EStructuralFeature> ignored, Position position) {
    this.position = position;
    Set<EStructuralFeature> hidden =
        ignored.stream().map(Opposites::stored).collect(Collectors.toSet());
    features =
        featuresOf(metamodels).stream()
            .filter(
                feature -> Features.isTrackable(feature) && !FeatureMapUtil.isFeatureMap(feature))
            .filter(feature -> !hidden.contains(Opposites.stored(feature)))
            .toList();
  }

  List<Formula> upperBounds() {
    return features.stream()
        .filter(feature -> feature.getUpperBound() > 1)
        .map(
            feature ->
                forbid("tooMany", feature, Expr.BinaryOperator.GREATER, feature.getUpperBound()))
        .toList();
  }

  /**
   * Patterns see equal values in a list once, so a list that may repeat them need only have one.
   */
  List<Formula> lowerBounds() {
    return features.stream()
        .filter(
            feature ->
                feature.getLowerBound() > 0 && (feature.isMany() || !Features.isNeverNull(feature)))
        .map(
            feature ->
                forbid(
                    "tooFew",
                    feature,
                    Expr.BinaryOperator.LESS,
                    feature.isMany() && (feature.isUnique() || feature instanceof EReference)
                        ? feature.getLowerBound()
                        : 1))
        .toList();
  }

  private Formula forbid(
      String name, EStructuralFeature feature, Expr.BinaryOperator beyond, int bound) {
    EClass owner = feature.getEContainingClass();
    Pattern breach =
        new Pattern(
                name,
                List.of(
                    new Parameter("object", new Type.Model(owner)),
                    new Parameter("values", Type.INT)),
                Pattern.Hint.NONE,
                position)
            .define(
                List.of(
                    new Body(
                        List.of("object", "values"),
                        List.of(
                            new Constraint.Positive(new Source.Instances(owner), List.of(OBJECT)),
                            new Constraint.Aggregate(
                                VALUES,
                                Aggregator.COUNT,
                                new Source.FeatureValues(feature),
                                List.of(OBJECT, Term.ANY),
                                -1,
                                false),
                            new Constraint.Check(
                                new Expr.Binary(
                                    beyond,
                                    new Expr.Slot(0, Type.INT),
                                    new Expr.Literal(bound, Type.INT),
                                    Type.BOOLEAN),
                                List.of(VALUES))))));
    Expr exists = new Expr.Query(Aggregator.EXISTS, breach, List.of(), List.of(), -1, Type.BOOLEAN);
    return new Formula(
        (beyond == Expr.BinaryOperator.LESS ? "at least " : "at most ")
            + bound
            + " "
            + Features.describe(feature),
        new Expr.Unary(Expr.UnaryOperator.NOT, exists, Type.BOOLEAN),
        position);
  }

  /** Returns the features of the packages' classes, and of all that those may contain. */
  private static Set<EStructuralFeature> featuresOf(List<EPackage> metamodels) {
    Set<EStructuralFeature> features = new LinkedHashSet<>();
    Set<EPackage> seen = new HashSet<>();
    Deque<EPackage> waiting = new ArrayDeque<>(metamodels);
    while (!waiting.isEmpty()) {
      EPackage next = waiting.remove();
      if (!seen.add(next)) {
        continue;
      }
      waiting.addAll(next.getESubpackages());
      for (EClassifier classifier : next.getEClassifiers()) {
        if (classifier instanceof EClass type) {
          features.addAll(type.getEAllStructuralFeatures());
          type.getEAllContainments().stream()
              .map(EReference::getEType)
              .filter(
                  child ->
                      child != null
                          && child.getEPackage() != null
                          && child != EcorePackage.Literals.EOBJECT)
              .forEach(child -> waiting.add(child.getEPackage()));
        }
      }
    }
    return features;
  }
}
