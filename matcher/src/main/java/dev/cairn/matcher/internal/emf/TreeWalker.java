package dev.cairn.matcher.internal.emf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Walks containment trees of any depth, parents first and children in order. Not thread-safe. */
public final class TreeWalker {
  private final Map<EClass, Slot[]> containments = new HashMap<>();
  private final boolean resolve;
  private @Nullable EClass lastClass;
  private Slot[] lastContainments = {};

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
  public void walk(EObject root, Predicate<? super InternalEObject> visitor) {
    List<InternalEObject> stack = new ArrayList<>();
    stack.add((InternalEObject) root);
    while (!stack.isEmpty()) {
      InternalEObject object = stack.remove(stack.size() - 1);
      if (visitor.test(object)) {
        int first = stack.size();
        for (Slot slot : containments(object.eClass())) {
          addChildren(object, slot, stack);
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

  private void addChildren(InternalEObject parent, Slot slot, List<InternalEObject> children) {
    if (!slot.isMany()) {
      if (slot.value(parent, resolve) instanceof InternalEObject child) {
        children.add(child);
      }
      return;
    }
    List<?> list = slot.list(parent);
    for (int index = 0; index < Slots.size(list); index++) {
      InternalEObject child = Slots.objectIn(Slots.element(list, index));
      if (resolve && (child == null || child.eIsProxy())) {
        child = Slots.objectIn(list.get(index));
      }
      if (child != null) {
        children.add(child);
      }
    }
  }

  /** Neighbours in a tree are mostly of one class. */
  private Slot[] containments(EClass type) {
    if (type != lastClass) {
      lastContainments = containments.computeIfAbsent(type, TreeWalker::containmentsOf);
      lastClass = type;
    }
    return lastContainments;
  }

  private static Slot[] containmentsOf(EClass type) {
    List<Slot> slots = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (holdsChildren(feature)) {
        slots.add(new Slot(type, feature));
      }
    }
    return slots.toArray(new Slot[0]);
  }
}
