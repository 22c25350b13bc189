package dev.cairn.matcher.internal.language.relations;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A class and the features to follow from it.
 *
 * @param steps the pairs of each feature
 */
public record Route(EClass head, List<EStructuralFeature> features, List<Source> steps) {
  /** Resolves each feature on the type that the one before it gives. */
  static Route resolve(EClass head, List<Name> names, FeatureSources sources) {
    List<EStructuralFeature> features = new ArrayList<>();
    EClassifier current = head;
    for (Name name : names) {
      if (!(current instanceof EClass owner)) {
        throw new InputException(
            name.position(),
            Features.describe(features.get(features.size() - 1))
                + " is an attribute, so the path cannot go on from it");
      }
      EStructuralFeature feature = sources.readable(owner, name);
      features.add(feature);
      current = feature.getEType();
    }
    return new Route(head, List.copyOf(features), features.stream().map(sources::of).toList());
  }

  public EStructuralFeature last() {
    return features.get(features.size() - 1);
  }

  public List<Type> columnTypes() {
    return List.of(new Type.Model(head), Type.of(last().getEType()));
  }

  /** Returns constraints that join the two terms, over new variables between the features. */
  public List<Constraint> constraints(Term from, Term to, Supplier<Term> newVariable) {
    List<Constraint> constraints = new ArrayList<>();
    constraints.add(new Constraint.Positive(new Source.Instances(head), List.of(from)));
    Term current = from;
    for (int i = 0; i < features.size(); i++) {
      Term next = i == features.size() - 1 ? to : newVariable.get();
      constraints.add(new Constraint.Positive(steps.get(i), List.of(current, next)));
      current = next;
    }
    return constraints;
  }

  /** Returns whether two different walks can have the same ends. */
  boolean canMerge() {
    return features.subList(0, features.size() - 1).stream().anyMatch(EStructuralFeature::isMany);
  }

  @Override
  public String toString() {
    return head.getName()
        + features.stream().map(feature -> "." + feature.getName()).collect(Collectors.joining());
  }
}
