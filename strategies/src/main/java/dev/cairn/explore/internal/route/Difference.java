package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The facts that one state has more or fewer copies of than another, in the order of change. */
final class Difference {
  private final Map<Fact, Integer> copies = new LinkedHashMap<>();

  /** Returns what a step of the space's history changed, without the ignored features. */
  static Difference ofStep(Space space, int step, Set<EStructuralFeature> ignored) {
    Difference difference = new Difference();
    space
        .workspace()
        .log()
        .replayAction(
            step,
            new FactListener() {
              @Override
              public void objectChanged(int object, ClassFacts type, int sign) {
                difference.add(new Fact(~type.number(), object, Cells.NONE), sign);
              }

              @Override
              public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
                if (!ignored.contains(feature.feature())) {
                  difference.add(new Fact(feature.number(), object, value), sign);
                }
              }
            });
    return difference;
  }

  /** Returns the number of copies to add or remove, over all facts. */
  int size() {
    return copies.values().stream().mapToInt(Math::abs).sum();
  }

  boolean isEmpty() {
    return copies.isEmpty();
  }

  boolean contains(Fact fact) {
    return copies.containsKey(fact);
  }

  List<Fact> facts() {
    return new ArrayList<>(copies.keySet());
  }

  long[] createdObjects() {
    LongArrayList created = new LongArrayList();
    copies.forEach(
        (fact, count) -> {
          if (fact.isExistence() && count > 0) {
            created.add(fact.object());
          }
        });
    return created.toLongArray();
  }

  /** Adds the other difference if the sign is 1, and subtracts it if it is -1. */
  void add(Difference other, int sign) {
    other.copies.forEach((fact, count) -> add(fact, sign * count));
  }

  /** Returns by how much subtracting the other difference would lower the size of this one. */
  int gainFrom(Difference other) {
    int gain = 0;
    for (Map.Entry<Fact, Integer> change : other.copies.entrySet()) {
      int wanted = copies.getOrDefault(change.getKey(), 0);
      gain += Math.abs(wanted) - Math.abs(wanted - change.getValue());
    }
    return gain;
  }

  Difference renamed(LongUnaryOperator cells) {
    Difference result = new Difference();
    copies.forEach((fact, count) -> result.add(fact.renamed(cells), count));
    return result;
  }

  boolean sameAs(Difference other) {
    return copies.equals(other.copies);
  }

  /** The hash of a sum of differences is the sum of their hashes. */
  long additiveHash() {
    long sum = 0;
    for (Map.Entry<Fact, Integer> change : copies.entrySet()) {
      Fact fact = change.getKey();
      long slot = Hashing.mix(Hashing.mix(fact.subject() + 1L) + fact.object());
      sum += change.getValue() * Hashing.mix(slot + fact.value());
    }
    return sum;
  }

  private void add(Fact fact, int count) {
    copies.merge(fact, count, (old, more) -> old + more == 0 ? null : old + more);
  }
}
