package dev.cairn.dse.internal.analysis;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.Opposites;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * All that a step of one rule may change. The facts that come and go with objects are not among its
 * edits.
 *
 * @param isOpaque whether it may do anything at all, whatever the rest says
 * @param created the classes of which it may make direct instances
 */
public record RuleEffect(
    boolean isOpaque, List<Edit> edits, Set<EClass> created, List<Loss> losses) {
  /** An instance of the class may leave the model, with all its facts. */
  public record Loss(EClass type, Operand object) {}

  /** Tells whether it may change the feature between objects that stay. */
  public boolean writes(EStructuralFeature feature) {
    EStructuralFeature stored = Opposites.stored(feature);
    return isOpaque
        || Actions.isComputed(feature)
        || edits.stream().anyMatch(edit -> edit.feature() == stored);
  }

  boolean mayChange(EStructuralFeature feature, Population population) {
    return writes(feature)
        || created.stream().anyMatch(type -> population.touches(type, feature))
        || losses.stream().anyMatch(loss -> population.touches(loss.type(), feature));
  }

  boolean mayChange(EClass type, Population population) {
    return isOpaque
        || created.stream().anyMatch(made -> Extent.conforms(type, made))
        || losses.stream().anyMatch(loss -> population.overlap(loss.type(), type));
  }
}
