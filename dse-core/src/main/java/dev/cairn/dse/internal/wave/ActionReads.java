package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Lists all that decides what one step does. While no other step changes any of it, the step has
 * the same effect wherever it comes in a wave. What a statement writes counts as read, unless it
 * only adds to a whole number.
 */
final class ActionReads implements Statement.Visitor {
  private static final List<Long> UNKNOWN = List.of(Spot.ANY);

  private final StepEffect effect;
  private final Space space;
  private final FactStore store;

  /** All that each slot may hold, but for new objects, which no other step sees. */
  private final Map<Integer, List<Long>> slots = new HashMap<>();

  ActionReads(StepEffect effect, Space space) {
    this.effect = effect;
    this.space = space;
    store = space.workspace().store();
    long[] arguments = effect.step.arguments();
    for (int i = 0; i < arguments.length; i++) {
      slots.put(i, List.of(arguments[i]));
    }
  }

  /** Returns the spots behind some readings, each feature and class as a whole. */
  static List<Spot> spotsOf(Readings readings) {
    if (readings.seesEverything() || readings.features().stream().anyMatch(Actions::isComputed)) {
      return List.of(Spot.whole(Spot.Aspect.EVERYTHING));
    }
    return Stream.concat(
            readings.features().stream().map(Opposites::stored), readings.classes().stream())
        .map(Spot::whole)
        .toList();
  }

  @Override
  public void let(Statement.Let let) {
    slots.put(let.slot(), read(let.value()));
  }

  @Override
  public void create(Statement.Create create) {
    slots.put(create.slot(), List.of());
  }

  @Override
  public void delete(Statement.Delete delete) {
    read(delete.object()).forEach(this::readLife);
  }

  @Override
  public void choose(Statement.If choice) {
    read(choice.condition());
    choice.nested().forEach(statement -> statement.accept(this));
  }

  @Override
  public void loop(Statement.For loop) {
    List<Long> others = read(loop.source(), loop.keyColumns(), loop.key());
    for (int column = 0; column < loop.slots().size(); column++) {
      if (loop.slots().get(column) >= 0) {
        slots.put(loop.slots().get(column), loop.keyColumns().contains(column) ? UNKNOWN : others);
      }
    }
    loop.body().forEach(statement -> statement.accept(this));
  }

  @Override
  public void write(Statement.Write write) {
    if (space.isUnseen(write)) {
      return;
    }
    List<Long> holders = read(write.object());
    holders.forEach(this::readLife);
    Expr increment = incrementOf(write);
    if (increment != null) {
      read(increment);
      return;
    }
    List<Long> values =
        write instanceof Statement.Unset ? UNKNOWN : read(write.expressions().get(1));
    EStructuralFeature feature = write.feature();
    for (long holder : holders) {
      for (long value : feature.isMany() ? values : UNKNOWN) {
        effect.reads.add(Spot.of(feature, holder, value));
      }
    }
    if (feature instanceof EReference reference) {
      readLinking(reference, holders, values);
    }
  }

  /** A new link may push out another, and a containment must not close a circle. */
  private void readLinking(EReference reference, List<Long> holders, List<Long> values) {
    values.forEach(this::readLife);
    EReference opposite = reference.getEOpposite();
    if (opposite != null && !opposite.isMany()) {
      values.forEach(value -> effect.reads.add(Spot.of(opposite, value, Spot.ANY)));
    }
    if (reference.isContainment() || reference.isContainer()) {
      List<Long> children = reference.isContainment() ? values : holders;
      children.forEach(child -> effect.reads.add(Spot.of(Spot.Aspect.CONTAINER, child)));
      (reference.isContainment() ? holders : values).forEach(this::readAncestors);
    }
  }

  private void readAncestors(long object) {
    effect.reads.add(Spot.of(Spot.Aspect.CONTAINER, object));
    for (FeatureFacts facts : StepEffect.isOld(object) ? store.features() : List.<Links>of()) {
      if (facts.feature() instanceof EReference reference
          && reference.isContainment()
          && ((Links) facts).holderCount((int) object) > 0) {
        readAncestors(((Links) facts).holderOf((int) object));
      }
    }
  }

  private void readLife(long object) {
    if (StepEffect.isOld(object)) {
      effect.reads.add(Spot.of(Spot.Aspect.LIFE, object));
    }
  }

  /** Returns what the statement adds to a whole number, or takes from it. */
  private static @Nullable Expr incrementOf(Statement.Write write) {
    return write instanceof Statement.Assign assign
            && Mix.isCounter(assign.feature())
            && assign.value() instanceof Expr.Binary sum
            && (sum.operator() == Expr.BinaryOperator.ADD
                || sum.operator() == Expr.BinaryOperator.SUBTRACT)
            && sum.left().equals(new Expr.FeatureRead(assign.object(), assign.feature()))
        ? sum.right()
        : null;
  }

  /** Notes what the expression reads, and returns all the values that it may have. */
  private List<Long> read(Expr expr) {
    if (expr instanceof Expr.Slot slot) {
      return slots.getOrDefault(slot.index(), UNKNOWN);
    } else if (expr instanceof Expr.FeatureRead feature) {
      return read(new Source.FeatureValues(feature.feature()), List.of(0), expr.operands());
    } else if (expr instanceof Expr.Query query) {
      read(query.source(), query.keyColumns(), query.operands());
    } else if (expr instanceof Expr.Fresh) {
      effect.reads.add(Spot.whole(Spot.Aspect.EVERYTHING));
    } else {
      expr.operands().forEach(this::read);
    }
    return UNKNOWN;
  }

  /** Returns all that the column without a key may hold. */
  private List<Long> read(Source source, List<Integer> columns, List<Expr> key) {
    List<List<Long>> keys = key.stream().map(this::read).toList();
    if (!(source instanceof Source.FeatureValues values)
        || Actions.isComputed(values.feature())
        || columns.size() != 1) {
      effect.reads.addAll(spotsOf(Readings.of(source)));
      return UNKNOWN;
    }
    boolean isForward = (columns.get(0) == 0) != Opposites.isReversed(values.feature());
    FeatureFacts facts = store.feature(values.feature());
    Set<Long> others = new LinkedHashSet<>();
    for (long known : keys.get(0)) {
      effect.reads.add(
          new Spot(facts.feature(), isForward ? known : Spot.ANY, isForward ? Spot.ANY : known));
      if (known == Spot.ANY) {
        others.add(Spot.ANY);
      } else {
        Mix.forEachStored(facts, isForward, known, others::add);
      }
    }
    // The action sees its own changes, also those to new objects.
    for (StepEffect.Fact fact : effect.facts.keySet()) {
      if (fact.feature() == facts) {
        others.add(isForward ? fact.value() : fact.holder());
      }
    }
    return values.feature() instanceof EReference ? List.copyOf(others) : UNKNOWN;
  }
}
