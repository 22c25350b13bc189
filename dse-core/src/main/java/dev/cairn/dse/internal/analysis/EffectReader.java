package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads the {@link RuleEffect} of one rule from its action. */
final class EffectReader implements Statement.Visitor {
  private final int parameters;
  private final Population population;
  private final Set<Edit> edits = new LinkedHashSet<>();
  private final Set<EClass> created = new LinkedHashSet<>();
  private final Set<RuleEffect.Loss> losses = new LinkedHashSet<>();

  /** The objects taken out of their containers, which are lost unless another takes them in. */
  private final Set<RuleEffect.Loss> detached = new LinkedHashSet<>();

  private final BitSet newSlots = new BitSet();
  private int nesting;

  private EffectReader(int parameters, Population population) {
    this.parameters = parameters;
    this.population = population;
  }

  static RuleEffect read(RuleDefinition rule, Population population) {
    EffectReader reader = new EffectReader(rule.precondition().arity(), population);
    if (rule.effect() instanceof Effect.Declared declared) {
      declared.statements().forEach(statement -> statement.accept(reader));
    } else if (rule.effect() instanceof Effect.Java java && java.footprint() != null) {
      reader.read(java.footprint());
    }
    reader.detached.forEach(loss -> reader.lose(loss.type(), loss.object()));
    return new RuleEffect(
        Actions.isOpaque(rule),
        List.copyOf(reader.edits),
        reader.created,
        List.copyOf(reader.losses));
  }

  private void read(Footprint footprint) {
    created.addAll(footprint.created().keySet());
    footprint.deleted().forEach(type -> lose(type, Operand.UNKNOWN));
    for (EStructuralFeature feature : footprint.changed()) {
      edits.add(Edit.adding(feature, Operand.UNKNOWN, Operand.UNKNOWN));
      edits.add(Edit.removing(feature, Operand.UNKNOWN, Operand.UNKNOWN));
    }
  }

  @Override
  public void let(Statement.Let let) {
    newSlots.clear(let.slot());
  }

  @Override
  public void create(Statement.Create create) {
    newSlots.set(create.slot());
    created.add(create.type());
  }

  @Override
  public void delete(Statement.Delete delete) {
    lose(Population.classOf(delete.object()), operand(delete.object()));
  }

  @Override
  public void choose(Statement.If choice) {
    readNested(choice);
  }

  @Override
  public void loop(Statement.For loop) {
    loop.slots().stream().filter(slot -> slot >= 0).forEach(newSlots::clear);
    readNested(loop);
  }

  private void readNested(Statement statement) {
    nesting++;
    statement.nested().forEach(inner -> inner.accept(this));
    nesting--;
  }

  @Override
  public void write(Statement.Write write) {
    Operand owner = operand(write.object());
    Operand value =
        write instanceof Statement.Unset ? Operand.UNKNOWN : operand(write.expressions().get(1));
    if (Opposites.stored(write.feature()) instanceof EReference stored) {
      boolean isReversed = stored != write.feature();
      writeLinks(write, stored, isReversed ? value : owner, isReversed ? owner : value);
    } else if (write instanceof Statement.Add) {
      edits.add(Edit.adding(write.feature(), owner, value));
    } else if (write.feature().isMany()) {
      edits.add(Edit.removing(write.feature(), owner, value));
    } else {
      edits.add(Edit.adding(write.feature(), owner, value));
      edits.add(new Edit(write.feature(), false, owner, Operand.UNKNOWN, value));
    }
  }

  private void writeLinks(Statement.Write write, EReference stored, Operand from, Operand to) {
    boolean isReversed = stored != write.feature();
    if (write instanceof Statement.Remove || write instanceof Statement.Unset) {
      unlink(stored, from, to);
      return;
    }
    link(stored, from, to);
    // An argument and a new object are never null.
    if (write instanceof Statement.Assign && (isReversed ? from : to).equals(Operand.UNKNOWN)) {
      unlink(stored, from, to);
    }
  }

  private void link(EReference stored, Operand from, Operand to) {
    edits.add(Edit.adding(stored, from, to));
    if (!stored.isMany() && !from.equals(Operand.NEW)) {
      unlink(stored, from, Operand.UNKNOWN);
    }
    if (to.equals(Operand.NEW)) {
      return;
    }
    if (stored.isContainment()) {
      population
          .containmentsOf(stored.getEReferenceType())
          .forEach(former -> edits.add(Edit.removing(former, Operand.UNKNOWN, to)));
      if (nesting == 0 && to instanceof Operand.Argument && !from.equals(Operand.UNKNOWN)) {
        detached.removeIf(loss -> loss.object().equals(to));
      }
    } else if (stored.getEOpposite() != null && !stored.getEOpposite().isMany()) {
      edits.add(Edit.removing(stored, Operand.UNKNOWN, to));
    }
  }

  private void unlink(EReference stored, Operand from, Operand to) {
    edits.add(Edit.removing(stored, from, to));
    if (stored.isContainment()) {
      detached.add(new RuleEffect.Loss(stored.getEReferenceType(), to));
    }
  }

  private void lose(EClass type, Operand object) {
    losses.add(new RuleEffect.Loss(type, object));
    population
        .contentsOf(type)
        .forEach(content -> losses.add(new RuleEffect.Loss(content, Operand.UNKNOWN)));
  }

  private Operand operand(Expr expr) {
    if (expr instanceof Expr.Slot slot) {
      if (slot.index() < parameters) {
        return new Operand.Argument(slot.index());
      }
      return newSlots.get(slot.index()) ? Operand.NEW : Operand.UNKNOWN;
    }
    // Null may stand for the default.
    return expr instanceof Expr.Literal literal && literal.value() != null
        ? new Operand.Constant(literal.value())
        : Operand.UNKNOWN;
  }
}
