package dev.cairn.dse.internal.analysis;

import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A fact that a step may add or remove.
 *
 * @param feature the stored end of a reference, or an attribute
 * @param spared a value that this removal never takes away, since the statement sets it
 */
public record Edit(
    EStructuralFeature feature, boolean adds, Operand holder, Operand value, Operand spared) {
  static Edit adding(EStructuralFeature feature, Operand holder, Operand value) {
    return new Edit(feature, true, holder, value, Operand.UNKNOWN);
  }

  static Edit removing(EStructuralFeature feature, Operand holder, Operand value) {
    return new Edit(feature, false, holder, value, Operand.UNKNOWN);
  }

  /** Returns the holder for column 0, and the value for column 1. */
  public Operand end(int column) {
    return column == 0 ? holder : value;
  }
}
