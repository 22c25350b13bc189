package dev.cairn.matcher.internal.index;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Of two opposite references only one is stored; the other is the same links read backwards. */
public final class Opposites {
  private Opposites() {}

  /** Returns the feature that holds the facts of the given one. */
  public static EStructuralFeature stored(EStructuralFeature feature) {
    return isReversed(feature) ? ((EReference) feature).getEOpposite() : feature;
  }

  /** Tells whether the feature is read backwards from its opposite. Containments never are. */
  public static boolean isReversed(EStructuralFeature feature) {
    if (!(feature instanceof EReference reference) || reference.isContainment()) {
      return false;
    }
    EReference opposite = reference.getEOpposite();
    if (opposite == null || opposite == reference) {
      return false;
    } else if (opposite.isContainment()) {
      return true;
    } else if (reference.isDerived() != opposite.isDerived()) {
      return reference.isDerived();
    } else if (reference.isMany() != opposite.isMany()) {
      return reference.isMany();
    }
    return qualifiedName(reference).compareTo(qualifiedName(opposite)) > 0;
  }

  private static String qualifiedName(EReference reference) {
    EClass owner = reference.getEContainingClass();
    EPackage home = owner.getEPackage();
    return reference.getName()
        + ' '
        + owner.getName()
        + ' '
        + (home == null ? "" : home.getNsURI());
  }
}
