package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/** The classes that a search can meet, and how their objects can leave the model. */
public final class Population {
  private final Set<EClass> present = new LinkedHashSet<>();
  private final Set<EClass> renamed = new LinkedHashSet<>();
  private final Set<EClass> leaving = new HashSet<>();
  private final Set<EStructuralFeature> decisive = new HashSet<>();
  private final BitSet letSlots = new BitSet();

  /** Whether some action may make objects of any class. */
  private final boolean isOpen;

  Population(ProblemDefinition problem, Usage usage, FactStore store) {
    store.classes().forEach(instances -> present.add(instances.type()));
    problem.interchangeable().forEach(type -> renamed.addAll(classesOf(type)));
    for (Statement statement : usage.statements()) {
      if (statement instanceof Statement.Create create) {
        renamed.add(create.type());
      } else if (statement instanceof Statement.Let let) {
        letSlots.set(let.slot());
      }
    }
    List<Footprint> footprints = new ArrayList<>();
    for (RuleDefinition rule : problem.rules()) {
      if (rule.effect() instanceof Effect.Java java && java.footprint() != null) {
        footprints.add(java.footprint());
        renamed.addAll(java.footprint().created().keySet());
      }
    }
    present.addAll(renamed);
    isOpen = problem.rules().stream().anyMatch(Actions::isOpaque);
    usage.statements().forEach(this::noteDepartures);
    footprints.forEach(footprint -> footprint.deleted().forEach(this::leave));
  }

  /** Tells whether a value of the type may be a created or interchangeable object. */
  public boolean mayBeRenamed(Type type) {
    return type instanceof Type.Model model
        ? isOpen || !Collections.disjoint(renamed, classesOf(model.eClass()))
        : type.equals(Type.ANY);
  }

  public boolean mayLeave(EClass type) {
    return isOpen || !Collections.disjoint(leaving, classesOf(type));
  }

  /** Tells whether the links of the feature may decide which objects leave the model. */
  public boolean decidesDepartures(EStructuralFeature feature) {
    return decisive.contains(Opposites.stored(feature));
  }

  /** Tells whether one object may be an instance of both. */
  public boolean overlap(EClass one, EClass other) {
    return isOpen || classesOf(one).stream().anyMatch(actual -> Extent.conforms(other, actual));
  }

  /** Tells whether an instance of the class may be at an end of a pair of the feature. */
  public boolean touches(EClass type, EStructuralFeature feature) {
    return overlap(type, feature.getEContainingClass())
        || (feature instanceof EReference reference
            && overlap(type, reference.getEReferenceType()));
  }

  /** Returns classes that cover all that an instance may contain, at any depth. */
  Set<EClass> contentsOf(EClass type) {
    Set<EClass> contents = new LinkedHashSet<>();
    Deque<EClass> waiting = new ArrayDeque<>(List.of(type));
    while (!waiting.isEmpty()) {
      for (EClass actual : classesOf(waiting.remove())) {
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
    return isOpen ? Set.of(EcorePackage.Literals.EOBJECT) : contents;
  }

  /** Returns the containments that may hold an instance of the class. */
  public List<EReference> containmentsOf(EClass type) {
    return present.stream()
        .flatMap(holder -> holder.getEAllContainments().stream())
        .distinct()
        .filter(containment -> overlap(containment.getEReferenceType(), type))
        .toList();
  }

  static EClass classOf(Expr object) {
    return object.type() instanceof Type.Model model
        ? model.eClass()
        : EcorePackage.Literals.EOBJECT;
  }

  private void noteDepartures(Statement statement) {
    if (statement instanceof Statement.Delete delete) {
      leave(classOf(delete.object()));
    } else if (statement instanceof Statement.Write write
        && Opposites.stored(write.feature()) instanceof EReference stored
        && stored.isContainment()) {
      if (!stored.isMany() || write instanceof Statement.Remove || emptiesList(write)) {
        drop(stored);
      } else if (!(write instanceof Statement.Add) && mayClear(write)) {
        leave(stored.getEReferenceType());
      }
    }
  }

  private static boolean emptiesList(Statement.Write write) {
    return write instanceof Statement.Unset && write.feature().isMany();
  }

  /** A parameter, a loop's variable and a new object are never null. */
  private boolean mayClear(Statement.Write write) {
    return !(write instanceof Statement.Assign assign && assign.value() instanceof Expr.Slot slot)
        || letSlots.get(slot.index());
  }

  private void drop(EReference containment) {
    if (decisive.add(containment)) {
      leave(containment.getEReferenceType());
    }
  }

  private void leave(EClass type) {
    for (EClass actual : classesOf(type)) {
      if (leaving.add(actual)) {
        actual.getEAllContainments().forEach(this::drop);
      }
    }
  }

  private List<EClass> classesOf(EClass type) {
    return present.stream().filter(actual -> Extent.conforms(type, actual)).toList();
  }
}
