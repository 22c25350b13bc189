package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Finds the atoms that give at most one row once some variables are bound. */
public final class Derivations {
  private Derivations() {}

  /** Returns the atom as a step on the bound variables, or null if it cannot be one yet. */
  public static Atom.@Nullable Derive of(Atom atom, Set<Integer> bound) {
    if (atom instanceof Atom.Derive derive) {
      return bound.containsAll(derive.inputs()) ? derive : null;
    }
    if (!(atom instanceof Atom.Scan scan)) {
      return null;
    }
    List<Integer> variables = scan.variables();
    if (isUntouched(variables, bound)) {
      return null;
    }
    List<Integer> key = new ArrayList<>();
    List<Integer> inputs = new ArrayList<>();
    for (int column = 0; column < variables.size(); column++) {
      if (bound.contains(variables.get(column))) {
        key.add(column);
        inputs.add(variables.get(column));
      }
    }
    if (key.size() + Collections.frequency(variables, Atom.UNUSED) == variables.size()) {
      return new Atom.Derive(Question.exists(scan.source(), key), inputs, Conjunction.TRUE, false);
    }
    if (key.size() == 1
        && scan.source() instanceof Source.FeatureValues values
        && hasOneRowFor(values.feature(), key.get(0))) {
      int other = 1 - key.get(0);
      return new Atom.Derive(
          new Question(Aggregator.ONLY, values, key, other), inputs, variables.get(other), false);
    }
    return null;
  }

  /**
   * Tells whether the atom tests a pair of a feature, of which one of these variables has at most
   * one. That variable alone then finds the rows that a change concerns.
   */
  static boolean testsOnlyRowOf(Atom atom, Set<Integer> variables) {
    if (atom instanceof Atom.Derive step
        && step.operation() instanceof Question question
        && question.aggregator() == Aggregator.EXISTS
        && question.source() instanceof Source.FeatureValues values) {
      for (int input = 0; input < step.inputs().size(); input++) {
        if (variables.contains(step.inputs().get(input))
            && hasOneRowFor(values.feature(), question.keyColumns().get(input))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Most atoms of a large body are, and planning asks about each of them at each step. */
  private static boolean isUntouched(List<Integer> variables, Set<Integer> bound) {
    boolean hasFree = false;
    for (Integer variable : variables) {
      if (bound.contains(variable)) {
        return false;
      }
      hasFree |= variable != Atom.UNUSED;
    }
    return hasFree;
  }

  /** Tells whether a value in that column of a feature is in at most one of its rows. */
  public static boolean hasOneRowFor(EStructuralFeature feature, int column) {
    if (column == 0) {
      return !feature.isMany();
    }
    return feature instanceof EReference reference
        && (reference.isContainment()
            || (reference.getEOpposite() != null && !reference.getEOpposite().isMany()));
  }
}
