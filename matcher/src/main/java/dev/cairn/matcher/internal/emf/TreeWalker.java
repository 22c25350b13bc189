package dev.cairn.matcher.internal.emf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Walks containment trees of any depth, parents first and children in order. Not thread-safe. */
public final class TreeWalker {
  private final Map<EClass, EStructuralFeature[]> containments = new HashMap<>();
  private final boolean resolve;
  private @Nullable EClass lastClass;
  private EStructuralFeature[] lastContainments = {};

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
        for (EStructuralFeature feature : containments(object.eClass())) {
          Slots.forEachTarget(object, feature, resolve, push);
        }
        for (int low = first, high = stack.size() - 1; low < high; low++, high--) {
          Collections.swap(stack, low, high);
        }
      }
    }
  }

  /**
   * Visits the objects of a tree that pass the filter, each with its resource, without climbing to
   * the root for each. Children in other resources come last. The filter must refuse an object that
   * it has seen.
   */
  public void walkWithResources(
      EObject root, Predicate<EObject> filter, BiConsumer<EObject, @Nullable Resource> action) {
    Deque<EObject> parts = new ArrayDeque<>(2);
    for (EObject next = root; next != null; next = parts.poll()) {
      EObject part = next;
      Resource resource = part.eResource();
      walk(
          part,
          object -> {
            if (object != part && Scope.directResource(object) != null) {
              parts.add(object);
              return false;
            } else if (!filter.test(object)) {
              return false;
            }
            action.accept(object, resource);
            return true;
          });
    }
  }

  /** Neighbours in a tree are mostly of one class. */
  private EStructuralFeature[] containments(EClass type) {
    if (type != lastClass) {
      lastContainments = containments.computeIfAbsent(type, TreeWalker::containmentsOf);
      lastClass = type;
    }
    return lastContainments;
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
