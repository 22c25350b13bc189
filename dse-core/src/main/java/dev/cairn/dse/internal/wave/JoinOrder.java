package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EReference;

/** Orders the atoms of a body for a search from a key: tests first, then the narrowest scan. */
final class JoinOrder {
  /** Guesses at the rows for a key, where the store does not know. Only their order matters. */
  private static final double ROWS_OF_A_CALL = 8;

  private static final double ROWS_OF_A_CLOSURE = 200;
  private static final double WITHOUT_KEY = 1e6;

  private JoinOrder() {}

  static Atom next(List<Atom> atoms, BitSet bound, FactStore store) {
    return Collections.min(atoms, Comparator.comparingDouble(atom -> effort(atom, bound, store)));
  }

  private static double effort(Atom atom, BitSet bound, FactStore store) {
    if (atom instanceof Atom.Derive step) {
      if (!step.inputs().stream().allMatch(bound::get)) {
        return Double.POSITIVE_INFINITY;
      }
      return step.operation() instanceof Question ? 0.6 : 0;
    } else if (atom instanceof Atom.Unwind unwind) {
      return bound.get(unwind.collection()) ? ROWS_OF_A_CALL : Double.POSITIVE_INFINITY;
    }
    List<Integer> variables = atom.variables();
    Source source = ((Atom.Scan) atom).source();
    long keys = variables.stream().filter(each -> each != Atom.UNUSED && bound.get(each)).count();
    if (variables.stream().allMatch(each -> each == Atom.UNUSED || bound.get(each))) {
      return source instanceof Pattern || source instanceof Source.Closure ? 0.7 : 0.1;
    } else if (source instanceof Source.Instances instances) {
      return WITHOUT_KEY + store.instances(instances.type()).size();
    } else if (source instanceof Source.FeatureValues values) {
      FeatureFacts facts = store.feature(values.feature());
      boolean byFirst = variables.get(0) != Atom.UNUSED && bound.get(variables.get(0));
      if (keys == 0 || (!byFirst && !(values.feature() instanceof EReference))) {
        return WITHOUT_KEY + facts.size() / (keys + 1.0);
      }
      int column = byFirst == Opposites.isReversed(values.feature()) ? 1 : 0;
      return facts instanceof Links links && links.isReference()
          ? Math.max(1, links.meanLinksOfAnEnd(column))
          : 1;
    }
    return (source instanceof Pattern ? ROWS_OF_A_CALL : ROWS_OF_A_CLOSURE)
        * (keys == 0 ? WITHOUT_KEY : 1);
  }
}
