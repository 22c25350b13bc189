package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/** The classes that objects can ever have in one search. */
final class Universe {
  private final Set<EClass> classes = new LinkedHashSet<>();
  private final boolean open;

  Universe(ProblemDefinition problem, FactStore store) {
    open = problem.rules().stream().anyMatch(Actions::isOpaque);
    store.classes().forEach(instances -> classes.add(instances.type()));
    for (RuleDefinition rule : problem.rules()) {
      if (rule.effect() instanceof Effect.Java java && java.footprint() != null) {
        classes.addAll(java.footprint().created().keySet());
      }
      Actions.statements(rule)
          .filter(Statement.Create.class::isInstance)
          .forEach(create -> classes.add(((Statement.Create) create).type()));
    }
  }

  /** Tells whether one object may be an instance of both. */
  boolean overlap(EClass one, EClass other) {
    return open || instancesOf(one).anyMatch(actual -> Extent.conforms(other, actual));
  }

  /** Tells whether an instance of the class may be at an end of a pair of the feature. */
  boolean touches(EClass type, EStructuralFeature feature) {
    return overlap(type, feature.getEContainingClass())
        || (feature instanceof EReference reference
            && overlap(type, reference.getEReferenceType()));
  }

  /** Returns classes that cover all that an instance may contain, at any depth. */
  Set<EClass> contentsOf(EClass type) {
    Set<EClass> contents = new LinkedHashSet<>();
    Deque<EClass> waiting = new ArrayDeque<>(List.of(type));
    while (!waiting.isEmpty()) {
      for (EClass actual : instancesOf(waiting.remove()).toList()) {
        if (actual.getEAllAttributes().stream().anyMatch(FeatureMapUtil::isFeatureMap)) {
          return Set.of(EcorePackage.Literals.EOBJECT);
        }
        for (EReference containment : actual.getEAllContainments()) {
          if (contents.add(containment.getEReferenceType())) {
            waiting.add(containment.getEReferenceType());
          }
        }
      }
    }
    return open ? Set.of(EcorePackage.Literals.EOBJECT) : contents;
  }

  private Stream<EClass> instancesOf(EClass type) {
    return classes.stream().filter(actual -> Extent.conforms(type, actual));
  }
}
