package dev.cairn.matcher.internal.emf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/**
 * The edges from objects in the scope to objects outside, which have no fact until the target
 * enters.
 */
final class DanglingEdges {
  private final Map<EObject, Set<Edge>> byTarget = new LinkedHashMap<>();

  boolean isEmpty() {
    return byTarget.isEmpty();
  }

  void add(Edge edge) {
    byTarget.computeIfAbsent(edge.target(), target -> new LinkedHashSet<>(2)).add(edge);
  }

  void remove(Edge edge) {
    Set<Edge> edges = byTarget.get(edge.target());
    if (edges != null && edges.remove(edge) && edges.isEmpty()) {
      byTarget.remove(edge.target());
    }
  }

  /** Moves the edges that point at the target to the list. */
  void takeInto(List<Edge> taken, EObject target) {
    Set<Edge> edges = byTarget.remove(target);
    if (edges != null) {
      taken.addAll(edges);
    }
  }

  /** Returns the edges to proxies that can be resolved without loading anything. */
  List<Edge> resolvableIn(ResourceSet set) {
    List<Edge> resolvable = new ArrayList<>();
    for (EObject target : List.copyOf(byTarget.keySet())) {
      if (target.eIsProxy()) {
        Resource home =
            set.getResource(((InternalEObject) target).eProxyURI().trimFragment(), false);
        if (home != null && home.isLoaded()) {
          resolvable.addAll(byTarget.get(target));
        }
      }
    }
    return resolvable;
  }
}
