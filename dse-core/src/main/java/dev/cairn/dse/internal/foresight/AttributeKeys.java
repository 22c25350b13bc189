package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.workspace.AttributeSlot;
import dev.cairn.dse.internal.workspace.AttributeUses;
import dev.cairn.dse.internal.workspace.FactWorkspace;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * For problems in which only attributes change. A step does the same wherever the attributes that
 * it reads or writes have the same values; which those are is learned from firing it.
 */
final class AttributeKeys implements StepKeys {
  private static final int MOST_STEPS_KNOWN = 1 << 16;
  private static final int MOST_SLOTS_OF_A_STEP = 64;

  /** The attributes that a step has used so far, and a hash of the step and of their names. */
  private record Footing(long name, AttributeSlot[] slots) {}

  private final AttributeUses uses;
  private final boolean[] isCovered;
  private final Map<Activation, Footing> footings = new HashMap<>();

  private AttributeKeys(AttributeUses uses, boolean[] isCovered) {
    this.uses = uses;
    this.isCovered = isCovered;
  }

  /** Returns null if objects or links can change, or if objects can stand in for each other. */
  static @Nullable AttributeKeys of(Space space) {
    ProblemDefinition problem = space.problem();
    Analysis analysis = space.analysis();
    if (!(space.workspace() instanceof FactWorkspace workspace)
        || !problem.interchangeable().isEmpty()
        || analysis.usage().handsObjectsToJava()
        || analysis.effects().stream().anyMatch(AttributeKeys::changesStructure)) {
      return null;
    }

    boolean[] isCovered = new boolean[problem.rules().size()];
    for (int rule = 0; rule < isCovered.length; rule++) {
      isCovered[rule] =
          problem.rules().get(rule).effect() instanceof Effect.Declared declared
              && Statement.walk(declared.statements())
                  .allMatch(statement -> isTraceable(statement, analysis));
    }
    return new AttributeKeys(workspace.attributeUses(), isCovered);
  }

  @Override
  public boolean coversAny() {
    for (boolean covered : isCovered) {
      if (covered) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean covers(Activation activation) {
    return isCovered[activation.rule()];
  }

  @Override
  public boolean coversConstraints() {
    return false;
  }

  @Override
  public long keyOf(Activation activation) {
    Footing footing = footings.get(activation);
    if (footing == null) {
      return nameOf(activation, List.of());
    }
    long key = footing.name();
    for (AttributeSlot slot : footing.slots()) {
      key = Hashing.mix(key) + slot.value();
    }
    return Hashing.mix(key);
  }

  @Override
  public boolean learnFrom(Activation activation, Runnable firing) {
    List<AttributeSlot> used = uses.during(firing);
    Footing footing = footings.get(activation);
    List<AttributeSlot> known = footing == null ? List.of() : Arrays.asList(footing.slots());
    if (known.containsAll(used)) {
      return true;
    }
    Set<AttributeSlot> slots = new LinkedHashSet<>(known);
    slots.addAll(used);
    if (slots.size() > MOST_SLOTS_OF_A_STEP || footings.size() == MOST_STEPS_KNOWN) {
      // Such steps hardly ever meet the same values again.
      isCovered[activation.rule()] = false;
    } else {
      footings.put(
          activation, new Footing(nameOf(activation, slots), slots.toArray(AttributeSlot[]::new)));
    }
    return false;
  }

  private static long nameOf(Activation activation, Collection<AttributeSlot> slots) {
    long name = Hashing.combine(activation.rule(), slots.size());
    for (long argument : activation.arguments()) {
      name = Hashing.combine(name, argument);
    }
    for (AttributeSlot slot : slots) {
      name = Hashing.ofText(slot.facts().feature().getName(), Hashing.combine(name, slot.object()));
    }
    return name;
  }

  private static boolean changesStructure(RuleEffect effect) {
    return !effect.created().isEmpty()
        || !effect.losses().isEmpty()
        || effect.edits().stream().anyMatch(edit -> edit.feature() instanceof EReference);
  }

  /** What patterns read is not traced, so they must give the same rows in every state. */
  private static boolean isTraceable(Statement statement, Analysis analysis) {
    List<Expr> parts = statement.expressions().stream().flatMap(Exprs::walk).toList();
    List<Source> asked = new ArrayList<>(statement.sources());
    for (Expr part : parts) {
      if (part instanceof Expr.Query query) {
        asked.add(query.source());
      }
    }

    return parts.stream().noneMatch(Expr.Fresh.class::isInstance)
        && !(statement instanceof Statement.Write write && write.feature().isMany())
        && asked.stream().allMatch(analysis::isConstant);
  }
}
