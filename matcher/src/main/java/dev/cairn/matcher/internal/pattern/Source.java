package dev.cairn.matcher.internal.pattern;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A set of rows that a constraint or an expression can ask about. */
public sealed interface Source
    permits Pattern,
        Source.Instances,
        Source.FeatureValues,
        Source.Closure,
        Source.Cycles,
        Source.StandIn {
  /** Returns, for each column, a type that all of its values have. */
  List<Type> columnTypes();

  default int arity() {
    return columnTypes().size();
  }

  /** The instances of a class and of its subclasses. */
  record Instances(EClass type) implements Source {
    @Override
    public List<Type> columnTypes() {
      return List.of(new Type.Model(type));
    }

    @Override
    public String toString() {
      return type.getName();
    }
  }

  /** The (object, value) pairs of a feature, over all instances of the class that declares it. */
  record FeatureValues(EStructuralFeature feature) implements Source {
    @Override
    public List<Type> columnTypes() {
      return List.of(new Type.Model(feature.getEContainingClass()), Type.of(feature.getEType()));
    }

    @Override
    public String toString() {
      return feature.getEContainingClass().getName() + "." + feature.getName();
    }
  }

  /**
   * The pairs joined by one or more steps of a binary source.
   *
   * @param identity for a reflexive closure, the unary source whose values also reach themselves
   */
  record Closure(Source step, @Nullable Source identity) implements Source {
    @Override
    public List<Type> columnTypes() {
      if (identity == null) {
        return step.columnTypes();
      }
      Type own = identity.columnTypes().get(0);
      return step.columnTypes().stream().map(type -> type.equals(own) ? type : Type.ANY).toList();
    }

    @Override
    public String toString() {
      return step + (identity == null ? "+" : "*");
    }
  }

  /** The values that reach themselves in one or more steps of a binary source. */
  record Cycles(Source step) implements Source {
    @Override
    public List<Type> columnTypes() {
      return step.columnTypes().subList(0, 1);
    }

    @Override
    public String toString() {
      return "cycles of " + step;
    }
  }

  /**
   * The rows of a node that an engine made for its own use. It never occurs in a checked pattern.
   *
   * @param number tells the stand-ins of one engine apart
   * @param rows a guess at its size
   */
  record StandIn(int number, String name, List<Type> columnTypes, double rows) implements Source {
    @Override
    public String toString() {
      return name;
    }
  }
}
