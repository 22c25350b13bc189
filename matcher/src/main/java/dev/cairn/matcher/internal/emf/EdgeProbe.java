package dev.cairn.matcher.internal.emf;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.jspecify.annotations.Nullable;

/** Looks edges up in a model that does not change meanwhile. */
final class EdgeProbe {
  private static final int SHORT_SEARCH = 32;

  /** Hashing a list costs about as much as this many searches through it. */
  private static final int SEARCHES_PER_HASHING = 16;

  private static final class LongList {
    long steps;
    @Nullable Set<Object> members;
  }

  private @Nullable IdentityHashMap<List<?>, LongList> longLists;

  boolean exists(Edge edge) {
    EReference reference = edge.reference();
    if (!edge.links().isMany()) {
      return edge.source().eGet(reference, false) == edge.target();
    }
    EObject container = ((InternalEObject) edge.target()).eInternalContainer();
    if (reference.isContainment() && (container == null || !container.eIsProxy())) {
      return container == edge.source() && edge.target().eContainmentFeature() == reference;
    }
    return contains(Slots.list(edge.source(), reference), edge.target());
  }

  /** Hashes a list that is searched again and again, so that a bulk edit stays linear. */
  private boolean contains(List<?> list, EObject target) {
    int tail = Math.max(0, list.size() - SHORT_SEARCH);
    if (Slots.lastIndexOf(list, target, tail) >= 0) {
      return true;
    } else if (tail == 0) {
      return false;
    }
    if (longLists == null) {
      longLists = new IdentityHashMap<>();
    }
    LongList searched = longLists.computeIfAbsent(list, key -> new LongList());
    if (searched.steps < (long) SEARCHES_PER_HASHING * list.size()) {
      int index = Slots.lastIndexOf(list, target, 0);
      searched.steps += list.size() - index;
      return index >= 0;
    }
    if (searched.members == null) {
      searched.members = new HashSet<>();
      for (int index = 0; index < list.size(); index++) {
        searched.members.add(Slots.element(list, index));
      }
    }
    return searched.members.contains(target);
  }
}
