package dev.cairn.matcher.internal.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** Reads and fills features alike, whether they hold one value or a list. It resolves no proxy. */
public final class StoredValues {
  private StoredValues() {}

  /** A single null gives no value. */
  public static List<?> of(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature, false);
    if (feature.isMany()) {
      return value instanceof InternalEList<?> list ? list.basicList() : (List<?>) value;
    }
    return value == null ? List.of() : List.of(value);
  }

  /** Adds, in linear time, those targets that an opposite or a subset has not added already. */
  public static void include(EObject source, EReference reference, List<EObject> targets) {
    if (reference.isMany()) {
      InternalEList<Object> list = list(source, reference);
      Map<Object, Integer> present = counts(list.basicList());
      for (EObject target : wanted(reference, targets)) {
        if (!take(present, target)) {
          list.addUnique(target);
        }
      }
    } else if (source.eGet(reference, false) != targets.get(targets.size() - 1)) {
      source.eSet(reference, targets.get(targets.size() - 1));
    }
  }

  /**
   * Puts the targets first in a list, in their order. No adapter is told, so it is for new models.
   */
  public static void order(EObject source, EReference reference, List<EObject> targets) {
    if (!reference.isMany() || of(source, reference).equals(targets)) {
      return;
    }
    InternalEList<Object> list = list(source, reference);
    Map<Object, Integer> left = counts(list.basicList());
    List<Object> ordered = new ArrayList<>();
    Stream.concat(wanted(reference, targets).stream(), list.basicList().stream())
        .filter(target -> take(left, target))
        .forEachOrdered(ordered::add);
    for (int i = 0; i < ordered.size(); i++) {
      if (list instanceof BasicEList<?> array) {
        array.data()[i] = ordered.get(i);
      } else if (list.basicGet(i) != ordered.get(i)) {
        list.move(i, list.basicLastIndexOf(ordered.get(i)));
      }
    }
  }

  private static Collection<EObject> wanted(EReference reference, List<EObject> targets) {
    return reference.isUnique() && targets.size() > 1 ? new LinkedHashSet<>(targets) : targets;
  }

  private static Map<Object, Integer> counts(List<Object> values) {
    Map<Object, Integer> counts = new HashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return counts;
  }

  private static boolean take(Map<Object, Integer> counts, Object value) {
    int count = counts.getOrDefault(value, 0);
    if (count > 0) {
      counts.put(value, count - 1);
    }
    return count > 0;
  }

  @SuppressWarnings("unchecked") // EMF gives every list of a feature this type.
  public static InternalEList<Object> list(EObject object, EStructuralFeature feature) {
    return (InternalEList<Object>) object.eGet(feature);
  }
}
