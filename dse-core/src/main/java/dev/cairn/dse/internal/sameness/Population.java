package dev.cairn.dse.internal.sameness;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.problem.Usage;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** The classes that a search can meet, and how their objects can leave the model. */
final class Population {
  private final Set<EClass> present = new LinkedHashSet<>();
  private final Set<EClass> renamed = new HashSet<>();
  private final Set<EClass> leaving = new HashSet<>();
  private final Set<EStructuralFeature> decisive = new HashSet<>();
  private final BitSet letSlots = new BitSet();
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
    present.addAll(renamed);
    isOpen = problem.rules().stream().anyMatch(rule -> rule.effect() instanceof Effect.Java);
    usage.statements().forEach(this::noteDepartures);
    for (RuleDefinition rule : problem.rules()) {
      if (rule.effect() instanceof Effect.Java java && java.footprint() != null) {
        java.footprint().deleted().forEach(this::leave);
      }
    }
  }

  /** Tells whether a value of the type may be a created or interchangeable object. */
  boolean mayBeRenamed(Type type) {
    return type instanceof Type.Model model
        ? isOpen || !Collections.disjoint(renamed, classesOf(model.eClass()))
        : type.equals(Type.ANY);
  }

  boolean mayLeave(EClass type) {
    return !Collections.disjoint(leaving, classesOf(type));
  }

  /** Tells whether the links of the feature may decide which objects leave the model. */
  boolean decidesDepartures(EStructuralFeature feature) {
    return decisive.contains(Opposites.stored(feature));
  }

  private void noteDepartures(Statement statement) {
    if (statement instanceof Statement.Delete delete) {
      leave(
          delete.object().type() instanceof Type.Model model
              ? model.eClass()
              : EcorePackage.Literals.EOBJECT);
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
