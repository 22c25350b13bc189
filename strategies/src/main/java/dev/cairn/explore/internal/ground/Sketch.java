package dev.cairn.explore.internal.ground;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Derivations;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What one imagined run of an action has read and written so far. */
final class Sketch {
  /** A value that could be any. */
  static final long UNKNOWN = Cells.FALSE + 2;

  /** The objects that the run creates have ids from here on, until they get their stand-ins. */
  private static final long FIRST_UNBORN = 1 << 30;

  /** A write with an unknown end may add so many facts before its feature is given up. */
  private static final int MOST_FACTS_OF_A_WRITE = 2_000;

  private record Slot(EStructuralFeature feature, int column, long object) {}

  private record Unborn(EClass type, int loop) {}

  private final Reach reach;
  private final IntUnaryOperator choose;
  private final List<Reach.Fact> reads = new ArrayList<>();
  private final List<Reach.Fact> adds = new ArrayList<>();
  private final List<Unborn> unborn = new ArrayList<>();

  /** The one value that a slot surely has now. */
  private final Map<Slot, Long> known = new LinkedHashMap<>();

  /** The features whose other slots may no longer have the values of the state before. */
  private final Set<EStructuralFeature> disturbed = new HashSet<>();

  private boolean hasDeleted;
  private boolean dependsOnReach;

  /** The innermost loop under way whose rounds are not known, or 0. */
  private int loop;

  private int loops;

  /** The function picks one of so many alternatives. */
  Sketch(Reach reach, IntUnaryOperator choose) {
    this.reach = reach;
    this.choose = choose;
  }

  /** Tells whether it might go otherwise once more rows are reached. */
  boolean dependsOnReach() {
    return dependsOnReach;
  }

  /** Notes a fact that the precondition found. */
  void assume(EStructuralFeature feature, long[] pair) {
    for (int column = 0; column < 2; column++) {
      if (Derivations.hasOneRowFor(feature, column) && !reach.newcomers.isNew(pair[column])) {
        known.put(new Slot(feature, column, pair[column]), pair[1 - column]);
      }
    }
  }

  boolean isRepeating() {
    return loop != 0;
  }

  /** Runs a block that may run any number of times, none included. */
  void repeat(Runnable block) {
    int outer = loop;
    loop = ++loops;
    block.run();
    loop = outer;
  }

  long create(EClass type) {
    unborn.add(new Unborn(type, loop));
    long object = FIRST_UNBORN + unborn.size() - 1;
    for (EAttribute attribute : type.getEAllAttributes()) {
      if (!attribute.isMany() && reach.follows(attribute)) {
        known.put(
            new Slot(attribute, 0, object),
            reach.store.values().encodeData(attribute.getDefaultValue()));
      }
    }
    return object;
  }

  void delete() {
    hasDeleted = true;
  }

  private static boolean isUnborn(long cell) {
    return Cells.isObject(cell) && cell >= FIRST_UNBORN;
  }

  /** Returns one of the values that a single-valued feature may have. */
  long read(EStructuralFeature feature, long object) {
    EStructuralFeature stored = Opposites.stored(feature);
    int column = stored == feature ? 0 : 1;
    Slot slot = new Slot(stored, column, object);
    boolean isLink = stored instanceof EReference;
    if (loop != 0
        || !reach.follows(stored)
        || (isLink
            && (hasDeleted
                || disturbed.stream().anyMatch(other -> Actions.interfere(other, stored))))) {
      return UNKNOWN;
    }
    Long value = known.get(slot);
    if (value != null) {
      return value;
    } else if (isUnborn(object) || disturbed.contains(stored)) {
      return UNKNOWN;
    }
    dependsOnReach = true;
    Source pairs = new Source.FeatureValues(stored);
    LongList values = reach.partnersOf(pairs, column, object);
    boolean mayBeNull = values.isEmpty() || stored.getEType().getDefaultValue() == null;
    int choice = choose.applyAsInt(values.size() + (mayBeNull ? 1 : 0));
    long chosen = choice < values.size() ? values.getLong(choice) : Cells.NONE;
    if (chosen != Cells.NONE) {
      reads.add(
          new Reach.Fact(
              pairs, column == 0 ? new long[] {object, chosen} : new long[] {chosen, object}));
    }
    if (!reach.newcomers.isNew(object)) {
      known.put(slot, chosen);
    }
    return chosen;
  }

  /** Sets, adds or, with {@link Cells#NONE}, takes away. */
  void write(EStructuralFeature feature, long object, long value) {
    EStructuralFeature stored = Opposites.stored(feature);
    if (stored instanceof EReference) {
      disturbed.add(stored);
    }
    if (!reach.follows(stored)) {
      return;
    }
    long[] pair = stored == feature ? new long[] {object, value} : new long[] {value, object};
    noteBirthmarks(stored, pair);
    if (stored instanceof EAttribute && !stored.isMany()) {
      Slot slot = new Slot(stored, 0, object);
      if (isUnborn(object) && unborn.get((int) (object - FIRST_UNBORN)).loop() == loop) {
        // Only its last value is ever seen.
        known.put(slot, value);
        return;
      } else if (loop == 0 && object != UNKNOWN && !reach.newcomers.isNew(object)) {
        known.put(slot, value);
      } else {
        disturb(stored);
      }
    }
    add(stored, pair);
  }

  private void disturb(EStructuralFeature attribute) {
    disturbed.add(attribute);
    for (Slot slot : List.copyOf(known.keySet())) {
      if (slot.feature() == attribute) {
        long value = requireNonNull(known.remove(slot));
        if (isUnborn(slot.object())) {
          add(attribute, new long[] {slot.object(), value});
        }
      }
    }
  }

  private void noteBirthmarks(EStructuralFeature stored, long[] pair) {
    for (int column = 0; column < 2; column++) {
      Unborn object =
          isUnborn(pair[column]) ? unborn.get((int) (pair[column] - FIRST_UNBORN)) : null;
      if (object != null
          && reach
              .newcomers
              .birthmarksOf(object.type())
              .contains(new Newcomers.Birthmark(stored, column))) {
        if (object.loop() != loop
            || pair[1 - column] == UNKNOWN
            || (pair[1 - column] == Cells.NONE && stored instanceof EReference)) {
          throw reach.abandon(stored);
        }
        known.put(new Slot(stored, column, pair[column]), pair[1 - column]);
      }
    }
  }

  private void add(EStructuralFeature stored, long[] pair) {
    if (pair[0] == Cells.NONE || pair[1] == Cells.NONE) {
      return;
    }
    Source pairs = new Source.FeatureValues(stored);
    LongList holders = candidates(pair[0], pairs.columnTypes().get(0), stored);
    LongList values = candidates(pair[1], pairs.columnTypes().get(1), stored);
    if ((long) holders.size() * values.size() > MOST_FACTS_OF_A_WRITE) {
      throw reach.abandon(stored);
    }
    holders.forEach(
        holder ->
            values.forEach(value -> adds.add(new Reach.Fact(pairs, new long[] {holder, value}))));
  }

  private LongList candidates(long cell, Type type, EStructuralFeature stored) {
    if (cell != UNKNOWN) {
      return LongList.of(cell);
    } else if (type instanceof Type.Model model) {
      dependsOnReach = true;
      return reach.instancesOf(model.eClass());
    } else if (type instanceof Type.Enumeration choices) {
      return LongArrayList.toList(
          choices.eEnum().getELiterals().stream()
              .mapToLong(literal -> reach.store.values().encodeData(literal.getInstance())));
    } else if (type.equals(Type.BOOLEAN)) {
      return LongList.of(Cells.FALSE, Cells.TRUE);
    }
    throw reach.abandon(stored);
  }

  /** Gives the new objects their stand-ins. */
  Outcome finish() {
    long[] standIns = new long[unborn.size()];
    for (int i = 0; i < standIns.length; i++) {
      EClass type = unborn.get(i).type();
      LongList marks = new LongArrayList();
      for (Newcomers.Birthmark mark : reach.newcomers.birthmarksOf(type)) {
        if (mark.feature() instanceof EAttribute && disturbed.contains(mark.feature())) {
          throw reach.abandon(mark.feature());
        }
        long partner =
            known.getOrDefault(
                new Slot(mark.feature(), mark.column(), FIRST_UNBORN + i), Cells.NONE);
        marks.add(reach.newcomers.isNew(partner) ? Newcomers.ANOTHER : partner);
      }
      standIns[i] = reach.newcomers.bear(type, marks);
      for (Source source : reach.sources()) {
        if (source instanceof Source.Instances instances
            && Extent.conforms(instances.type(), type)) {
          adds.add(new Reach.Fact(source, new long[] {standIns[i]}));
        }
      }
    }
    known.forEach(
        (slot, value) -> {
          if (isUnborn(slot.object()) && slot.feature() instanceof EAttribute) {
            add(slot.feature(), new long[] {slot.object(), value});
          }
        });
    for (Reach.Fact fact : standIns.length == 0 ? List.<Reach.Fact>of() : adds) {
      long[] row = fact.row();
      Arrays.setAll(
          row,
          column ->
              isUnborn(row[column]) ? standIns[(int) (row[column] - FIRST_UNBORN)] : row[column]);
    }
    return new Outcome(reads, adds);
  }
}
