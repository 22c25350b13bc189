package dev.cairn.matcher.internal.emf;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/**
 * UML2's generated classes keep some references within others: setting a class's {@code
 * classifierBehavior} also adds to its {@code ownedBehavior}. Only their own code knows how.
 */
public final class Subsets {
  private Subsets() {}

  /** Tells whether an edit of a reference of the class may change others than its opposite. */
  public static boolean areKeptBy(EClass type) {
    if (type.getInstanceClassName() == null && type.getESuperTypes().isEmpty()) {
      return false;
    }
    for (EReference reference : type.getEAllReferences()) {
      if (reference.getEAnnotation("subsets") != null
          && reference.getEContainingClass().getInstanceClassName() != null) {
        return true;
      }
    }
    return false;
  }
}
