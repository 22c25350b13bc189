package dev.cairn.matcher.internal.emf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Walks containment trees of any depth, parents first and children in order. Not thread-safe. */
public final class TreeWalker {
  private final Map<EClass, EStructuralFeature[]> containments = new HashMap<>();
  private final boolean resolve;

  /** A walker that resolves proxies may load files, and so changes the model. */
  public TreeWalker(boolean resolve) {
    this.resolve = resolve;
  }

  /** Tells whether the feature stores children. */
  public static boolean holdsChildren(EStructuralFeature feature) {
    return !feature.isDerived()
        && (feature instanceof EReference reference
            ? reference.isContainment()
            : Slots.isFeatureMap(feature));
  }

  /** Visits the root, and the children of every object for which the visitor returns true. */
  public void walk(EObject root, Predicate<EObject> visitor) {
    List<EObject> stack = new ArrayList<>();
    Consumer<EObject> push = stack::add;
    stack.add(root);
    while (!stack.isEmpty()) {
      EObject object = stack.remove(stack.size() - 1);
      if (visitor.test(object)) {
        int first = stack.size();
        for (EStructuralFeature feature :
            containments.computeIfAbsent(object.eClass(), TreeWalker::containmentsOf)) {
          if (object.eIsSet(feature)) {
            Slots.forEachTarget(object, feature, resolve, push);
          }
        }
        for (int low = first, high = stack.size() - 1; low < high; low++, high--) {
          Collections.swap(stack, low, high);
        }
      }
    }
  }

  private static EStructuralFeature[] containmentsOf(EClass type) {
    List<EStructuralFeature> features = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (holdsChildren(feature)) {
        features.add(feature);
      }
    }
    return features.toArray(new EStructuralFeature[0]);
  }
}
