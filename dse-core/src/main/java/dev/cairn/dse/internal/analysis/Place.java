package dev.cairn.dse.internal.analysis;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A set of things in the model; their number is the place's marking. */
public sealed interface Place {
  /** Returns the rows to count. */
  Source source();

  /** Returns the feature on which the place depends, if any. */
  @Nullable EStructuralFeature feature();

  /** The links or values of a stored feature. */
  record Pairs(EStructuralFeature feature) implements Place {
    @Override
    public Source source() {
      return new Source.FeatureValues(feature);
    }

    @Override
    public String toString() {
      return source().toString();
    }
  }

  /** The instances of a class that have a trait. */
  record Members(EClass type, Trait trait) implements Place {
    @Override
    public @Nullable EStructuralFeature feature() {
      if (trait instanceof Trait.HasValue valued) {
        return valued.attribute();
      }
      return trait instanceof Trait.Unlinked unlinked ? unlinked.reference() : null;
    }

    @Override
    public Source source() {
      Source instances = new Source.Instances(type);
      Term object = new Term.Variable(0);
      Constraint test;
      if (trait instanceof Trait.HasValue valued) {
        test =
            new Constraint.Positive(
                new Source.FeatureValues(valued.attribute()),
                List.of(object, new Term.Constant(valued.value())));
      } else if (trait instanceof Trait.Unlinked unlinked) {
        test =
            new Constraint.Negative(
                new Source.FeatureValues(unlinked.reference()),
                unlinked.column() == 0 ? List.of(object, Term.ANY) : List.of(Term.ANY, object));
      } else {
        return instances;
      }
      return new Pattern(
              toString(),
              List.of(new Parameter("object", new Type.Model(type))),
              Pattern.Hint.NONE,
              Position.of(toString()))
          .define(
              List.of(
                  new Body(
                      List.of("object"),
                      List.of(new Constraint.Positive(instances, List.of(object)), test))));
    }

    @Override
    public String toString() {
      return type.getName() + trait;
    }
  }
}
