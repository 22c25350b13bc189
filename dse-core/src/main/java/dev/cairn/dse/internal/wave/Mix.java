package dev.cairn.dse.internal.wave;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Type;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * All the states that some steps of a wave lead to, at once: the facts of the state in which it
 * starts, each either sure or hanging on a step. Assumptions about steps narrow it down.
 */
final class Mix {
  /** In place of the step on which a fact hangs: it holds in every state, or in none. */
  static final int SURE = -1;

  static final int ABSENT = -2;

  /** What is known of a step. */
  enum Status {
    OPEN,
    TAKEN,
    LEFT
  }

  /** Takes a fact that may hold, with a step on which it hangs, and tells whether to go on. */
  interface PairVisitor {
    boolean visit(long holder, long value, int doubt);
  }

  /** A fact that is there once the step is taken, or until then. */
  private record Toggle(int step, boolean adds) {}

  private record Shift(int step, long amount) {}

  /** The changes to one feature. */
  private static final class Changes {
    final Map<Long, Map<Long, Toggle>> byHolder = new LinkedHashMap<>();
    final Map<Long, Map<Long, Toggle>> byValue = new HashMap<>();

    /** For the counters that several steps add to. */
    final Map<Long, List<Shift>> shifts = new HashMap<>();
  }

  private final FactStore store;
  private final Ranges ranges;
  private final List<StepEffect> steps;
  private final Status[] statuses;
  private final Map<FeatureFacts, Changes> changes = new HashMap<>();
  private final Map<Long, Toggle> lives = new HashMap<>();
  private final Map<Long, EClass> created = new LinkedHashMap<>();
  private final Validity validity = new Validity();

  /** No two of the steps may change one fact, unless both add to a counter. */
  Mix(FactStore store, List<StepEffect> steps, Ranges ranges) {
    this.store = store;
    this.steps = steps;
    this.ranges = ranges;
    statuses = new Status[steps.size()];
    Arrays.fill(statuses, Status.OPEN);
    Map<Spot, Integer> writers = new HashMap<>();
    for (StepEffect step : steps) {
      step.changes.stream()
          .filter(spot -> spot.subject() instanceof EAttribute && spot.value() == Spot.ANY)
          .forEach(spot -> writers.merge(spot, 1, Integer::sum));
    }
    for (int i = 0; i < steps.size(); i++) {
      add(i, writers);
    }
  }

  /** Tells whether increments of the feature commute. */
  static boolean isCounter(EStructuralFeature feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    return !feature.isMany() && (type == int.class || type == long.class);
  }

  /** Visits the other ends of the stored facts that have the known holder, or the known value. */
  static void forEachStored(FeatureFacts facts, boolean byHolder, long known, LongConsumer action) {
    if (!byHolder && !(facts.feature() instanceof EReference)) {
      facts.forEach(
          (holder, value) -> {
            if (value == known) {
              action.accept(holder);
            }
          });
    } else if (StepEffect.isOld(known) && facts instanceof Links links) {
      for (int link = byHolder ? links.firstFrom((int) known) : links.firstTo((int) known);
          link != Links.END;
          link = byHolder ? links.nextFrom(link) : links.nextTo(link)) {
        action.accept(byHolder ? links.value(link) : links.source(link));
      }
    } else if (StepEffect.isOld(known) && facts.valueOf((int) known) != Cells.NONE) {
      action.accept(facts.valueOf((int) known));
    }
  }

  private void add(int number, Map<Spot, Integer> writers) {
    StepEffect step = steps.get(number);
    created.putAll(step.created);
    step.created.keySet().forEach(object -> lives.put(object, new Toggle(number, true)));
    step.deleted.keySet().forEach(object -> lives.put(object, new Toggle(number, false)));
    Map<Spot, Long> amounts = new LinkedHashMap<>();
    step.facts.forEach(
        (fact, copies) -> {
          Changes own = changes.computeIfAbsent(fact.feature(), unused -> new Changes());
          Spot slot = new Spot(fact.feature().feature(), fact.holder(), Spot.ANY);
          int before = copiesOf(fact.feature(), fact.holder(), fact.value());
          if (isCounter(fact.feature().feature()) && writers.getOrDefault(slot, 0) > 1) {
            amounts.merge(slot, copies * wholeOf(fact.value()), Long::sum);
          } else if ((before > 0) != (before + copies > 0)) {
            Toggle toggle = new Toggle(number, before == 0);
            own.byHolder
                .computeIfAbsent(fact.holder(), unused -> new LinkedHashMap<>())
                .put(fact.value(), toggle);
            own.byValue
                .computeIfAbsent(fact.value(), unused -> new LinkedHashMap<>())
                .put(fact.holder(), toggle);
          }
        });
    amounts.forEach(
        (slot, amount) ->
            requireNonNull(changes.get(store.feature((EStructuralFeature) slot.subject())))
                .shifts
                .computeIfAbsent(slot.holder(), unused -> new ArrayList<>())
                .add(new Shift(number, amount)));
  }

  FactStore store() {
    return store;
  }

  Validity validity() {
    return validity;
  }

  Status statusOf(int step) {
    return statuses[step];
  }

  /** Returns a negative number if all is known of every step. */
  int anyOpenStep() {
    return Arrays.asList(statuses).indexOf(Status.OPEN);
  }

  /** Holds until it is {@linkplain #retract retracted}. */
  void assume(int step, Status status) {
    statuses[step] = status;
    validity.assumed(steps.get(step).step.rule(), 1);
  }

  void retract(int step) {
    statuses[step] = Status.OPEN;
    validity.assumed(steps.get(step).step.rule(), -1);
  }

  /** Takes a step out of the wave for good. */
  void drop(int step) {
    statuses[step] = Status.LEFT;
    validity.changed(steps.get(step).step.rule());
  }

  /** Returns the class of an object that is in some state. */
  @Nullable EClass classOf(long cell) {
    ClassFacts stored = store.classOf(cell);
    return stored == null ? created.get(cell) : stored.type();
  }

  /** Returns the step on which it hangs that the cell is an instance. */
  int doubtOfInstance(EClass type, long cell) {
    EClass own = classOf(cell);
    return own != null && Extent.conforms(type, own) ? doubtOf(lives.get(cell)) : ABSENT;
  }

  /** Returns the instances in any state. */
  LongList instances(EClass type) {
    LongList all = new LongArrayList(created.keySet());
    store.instances(type).forEach(all::add);
    all.removeIf((long object) -> doubtOfInstance(type, object) == ABSENT);
    return all;
  }

  /**
   * Visits the facts with the given ends, each perhaps {@link Spot#ANY}. A value may be a range.
   */
  boolean pairs(FeatureFacts facts, long holder, long value, PairVisitor visitor) {
    Changes own = changes.get(facts);
    if (holder != Spot.ANY && own != null && own.shifts.containsKey(holder)) {
      return counter(facts, holder, value, requireNonNull(own.shifts.get(holder)), visitor);
    } else if (holder != Spot.ANY && value != Spot.ANY) {
      Toggle toggle = own == null ? null : own.byHolder.getOrDefault(holder, Map.of()).get(value);
      int doubt = toggle != null || copiesOf(facts, holder, value) > 0 ? doubtOf(toggle) : ABSENT;
      return doubt == ABSENT || visitor.visit(holder, value, doubt);
    } else if (holder != Spot.ANY || (value != Spot.ANY && facts.feature() instanceof EReference)) {
      return neighbours(facts, own, holder, value, visitor);
    }
    for (long each : instances(facts.feature().getEContainingClass())) {
      if (!pairs(facts, each, value, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean neighbours(
      FeatureFacts facts, @Nullable Changes own, long holder, long value, PairVisitor visitor) {
    boolean byHolder = holder != Spot.ANY;
    long known = byHolder ? holder : value;
    Map<Long, Toggle> toggles =
        own == null ? null : (byHolder ? own.byHolder : own.byValue).get(known);
    LongArrayList others = new LongArrayList(4);
    forEachStored(facts, byHolder, known, others::add);
    if (toggles != null) {
      toggles.forEach(
          (other, toggle) -> {
            if (toggle.adds()) {
              others.add((long) other);
            }
          });
    }
    for (int i = 0; i < others.size(); i++) {
      long other = others.getLong(i);
      int doubt = toggles == null ? SURE : doubtOf(toggles.get(other));
      if (doubt != ABSENT
          && !visitor.visit(byHolder ? known : other, byHolder ? other : known, doubt)) {
        return false;
      }
    }
    return true;
  }

  private boolean counter(
      FeatureFacts facts, long holder, long wanted, List<Shift> shifts, PairVisitor visitor) {
    long sure = wholeOf(facts.valueOf((int) holder));
    double fall = 0;
    double rise = 0;
    int doubt = SURE;
    for (Shift shift : shifts) {
      int own = doubtOf(new Toggle(shift.step(), true));
      if (own == SURE) {
        sure += shift.amount();
      } else if (own != ABSENT && shift.amount() != 0) {
        fall += (double) Math.min(0, shift.amount());
        rise += (double) Math.max(0, shift.amount());
        doubt = doubt == SURE ? own : doubt;
      }
    }
    boolean isInt = facts.feature().getEType().getInstanceClass() == int.class;
    double limit = Ranges.limitOf(isInt ? Type.INT : Type.LONG);
    long cell =
        doubt == SURE
            ? cellOf(sure, isInt)
            : Math.abs((double) sure) + rise - fall < limit
                ? ranges.between(
                    cellOf(sure + (long) fall, isInt), cellOf(sure + (long) rise, isInt), doubt)
                : ranges.unknown(doubt);
    if (wanted == Spot.ANY) {
      return visitor.visit(holder, cell, SURE);
    }
    return !ranges.mayBe(cell, wanted) || visitor.visit(holder, wanted, doubt);
  }

  private int doubtOf(@Nullable Toggle toggle) {
    if (toggle == null) {
      return SURE;
    }
    validity.consulted(steps.get(toggle.step()).step.rule());
    Status status = statuses[toggle.step()];
    if (status == Status.OPEN) {
      return toggle.step();
    }
    return (status == Status.TAKEN) == toggle.adds() ? SURE : ABSENT;
  }

  private static int copiesOf(FeatureFacts facts, long holder, long value) {
    boolean isStored =
        StepEffect.isOld(holder)
            && (StepEffect.isOld(value) || !(facts.feature() instanceof EReference));
    return isStored ? facts.copies((int) holder, value) : 0;
  }

  private long wholeOf(long cell) {
    return Cells.tag(cell) == Cells.INT ? Cells.toInt(cell) : store.values().toLong(cell);
  }

  private long cellOf(long whole, boolean isInt) {
    return isInt ? Cells.ofInt((int) whole) : store.values().ofLong(whole);
  }
}
