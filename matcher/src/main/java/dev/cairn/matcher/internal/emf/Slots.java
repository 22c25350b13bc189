package dev.cairn.matcher.internal.emf;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of features without creating empty lists, and resolves proxies only if told to.
 */
public final class Slots {
  private Slots() {}

  public static boolean isFeatureMap(EStructuralFeature feature) {
    return feature instanceof EAttribute && FeatureMapUtil.isFeatureMap(feature);
  }

  /** Returns the list of a many-valued feature, for reading only. */
  public static List<?> list(EObject object, EStructuralFeature feature) {
    return feature.isUnsettable() || object.eIsSet(feature)
        ? (List<?>) object.eGet(feature)
        : List.of();
  }

  public static int size(List<?> list) {
    return list instanceof BasicEList<?> basic ? basic.size() : list.size();
  }

  /** Returns an element as it is stored, even if it is a proxy. */
  public static Object element(List<?> list, int index) {
    // Most lists are of this class, and testing for a class is faster than for an interface.
    if (list instanceof BasicEList<?> basic) {
      return basic.basicGet(index);
    }
    return list instanceof InternalEList<?> internal ? internal.basicGet(index) : list.get(index);
  }

  /** Searches backwards, because the latest additions are at the end; returns -1 if not found. */
  public static int lastIndexOf(List<?> list, @Nullable Object element, int lowest) {
    for (int index = list.size() - 1; index >= lowest; index--) {
      if (element(list, index) == element) {
        return index;
      }
    }
    return -1;
  }

  /** Visits the objects that a reference holds, or that a feature map contains. */
  public static void forEachTarget(
      EObject object, EStructuralFeature feature, boolean resolve, Consumer<EObject> action) {
    if (!feature.isMany()) {
      if (object.eGet(feature, resolve) instanceof EObject target) {
        action.accept(target);
      }
      return;
    }
    List<?> list = list(object, feature);
    for (int index = 0; index < list.size(); index++) {
      EObject target = objectIn(resolve ? list.get(index) : element(list, index));
      if (target != null) {
        action.accept(target);
      }
    }
  }

  /**
   * Returns the value if it is an object, or the child in it if it is an entry of a feature map.
   */
  public static @Nullable InternalEObject objectIn(@Nullable Object value) {
    if (value instanceof InternalEObject object) {
      return object;
    }
    return value instanceof FeatureMap.Entry entry
            && entry.getEStructuralFeature() instanceof EReference reference
            && reference.isContainment()
        ? (InternalEObject) entry.getValue()
        : null;
  }
}
