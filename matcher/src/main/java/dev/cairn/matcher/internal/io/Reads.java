package dev.cairn.matcher.internal.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a model that a job looks at.
 *
 * @param namesObjects whether it reports objects by their IDs, to be found again
 */
public record Reads(Set<Part> parts, boolean namesObjects) {
  /** The instances of a class, or else one feature of them. */
  public record Part(EClass type, @Nullable EStructuralFeature feature) {}

  /** Tells whether the job may read a feature of an instance of the class, from either end. */
  boolean include(EClass type, EStructuralFeature feature) {
    EReference opposite = feature instanceof EReference link ? link.getEOpposite() : null;
    return parts.stream()
        .anyMatch(
            part ->
                part.feature == feature
                    ? part.type.isSuperTypeOf(type)
                    : opposite != null && part.feature == opposite);
  }

  /** Tells whether the job may look at an object of the class, or at one contained in it. */
  boolean includeTreeOf(EClass top, List<EClass> known) {
    Set<EClass> inside = new HashSet<>();
    Deque<EClass> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty()) {
      EClass type = waiting.remove();
      if (type == EcorePackage.Literals.EOBJECT) {
        return true;
      } else if (inside.add(type)) {
        known.stream().filter(type::isSuperTypeOf).forEach(waiting::add);
        type.getEAllContainments().forEach(child -> waiting.add(child.getEReferenceType()));
      }
    }
    return parts.stream()
        .anyMatch(
            part ->
                part.type == EcorePackage.Literals.EOBJECT
                    || inside.stream().anyMatch(part.type::isSuperTypeOf));
  }
}
