package dev.cairn.explore.internal.estimate;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.workspace.FactLog;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells whether a state has a fact, or a pair of facts, that no earlier state at the same distance
 * had, as in Lipovetzky and Geffner's width search. It needs no analysis of the rules.
 */
public final class Novelty {
  public static final int NEW_FACT = 0;
  public static final int NEW_PAIR = 1;
  public static final int NOTHING_NEW = 2;

  /** Facts are kept as bits by their hashes, in 8 MB. A collision only hides a novelty. */
  private static final int BITS = 26;

  private final Space space;
  private final List<FeatureFacts> changeable;
  private final Map<FeatureFacts, Long> names = new HashMap<>();
  private final long[] seen = new long[1 << (BITS - 6)];
  private final LongArrayList facts = new LongArrayList();
  private final LongArrayList latest = new LongArrayList();

  public Novelty(Space space) {
    this.space = space;
    changeable =
        space.workspace().store().features().stream()
            .filter(
                facts ->
                    !space.problem().ignored().contains(facts.feature())
                        && !space.analysis().isConstant(new Source.FeatureValues(facts.feature())))
            .toList();
    // A feature's number depends on the back end.
    changeable.forEach(
        facts ->
            names.put(
                facts, Hashing.ofText(new Source.FeatureValues(facts.feature()).toString(), 1)));
  }

  /**
   * Notes the present state. Of the pairs, it looks only at those with a fact from the latest step.
   */
  public int of(long distance) {
    facts.clear();
    for (FeatureFacts feature : changeable) {
      long name = names.getOrDefault(feature, 0L);
      feature.forEach((object, value) -> facts.add(hash(name, object, value)));
    }
    readLatest();
    long salt = Hashing.mix(distance);
    int novelty = NOTHING_NEW;
    for (int i = 0; i < facts.size(); i++) {
      novelty = isNew(facts.getLong(i) + salt) ? NEW_FACT : novelty;
      for (int j = 0; j < latest.size(); j++) {
        novelty =
            isNew(facts.getLong(i) + latest.getLong(j) + salt)
                ? Math.min(novelty, NEW_PAIR)
                : novelty;
      }
    }
    return novelty;
  }

  /** Returns how many facts and pairs the latest state had. */
  public long work() {
    return facts.size() * (1L + latest.size());
  }

  private void readLatest() {
    latest.clear();
    if (space.history().isEmpty()) {
      return;
    }
    FactLog log = space.workspace().log();
    log.replay(
        log.actionStart(),
        new FactListener() {
          @Override
          public void objectChanged(int object, ClassFacts type, int sign) {}

          @Override
          public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
            Long name = names.get(feature);
            if (sign > 0 && name != null) {
              latest.add(hash(name, object, value));
            }
          }
        });
  }

  private static long hash(long feature, int object, long value) {
    return Hashing.mix(Hashing.mix(feature + object) + value);
  }

  private boolean isNew(long key) {
    long bit = (key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS);
    long word = seen[(int) (bit >>> 6)];
    seen[(int) (bit >>> 6)] = word | 1L << bit;
    return (word >>> bit & 1) == 0;
  }
}
