package dev.cairn.examples.railway;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads and edits the elements of a railway by the names of their features. */
public final class Elements {
  private Elements() {}

  /** Returns the value of a single-valued feature. */
  public static @Nullable Object get(EObject element, String feature) {
    return element.eGet(element.eClass().getEStructuralFeature(feature));
  }

  /** Sets a single-valued feature. */
  public static void set(EObject element, String feature, @Nullable Object value) {
    element.eSet(element.eClass().getEStructuralFeature(feature), value);
  }

  /** Returns the live list of a many-valued reference. */
  @SuppressWarnings("unchecked") // EMF checks the type of each value.
  public static List<EObject> list(EObject element, String feature) {
    return (List<EObject>) requireNonNull(get(element, feature));
  }

  /** Returns the direct instances of a class below the root, in the order of the tree. */
  public static List<EObject> instances(EObject root, String className) {
    List<EObject> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            element -> {
              if (element.eClass().getName().equals(className)) {
                found.add(element);
              }
            });
    return found;
  }
}
