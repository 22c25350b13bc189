package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The rows of any source in the states of a {@link Mix}, worked out when they are asked for. A key
 * has a cell for each column, {@link Spot#ANY} where it is open. Patterns must not be recursive.
 */
final class Relations {
  private record Shape(Pattern pattern, BitSet keyed) {}

  private final Mix mix;
  private final Ranges ranges;
  private final Normalizer normalizer;
  private final Formulas formulas;
  private final Map<Shape, List<Join>> joins = new HashMap<>();
  private final Map<Source, Map<LongList, Validity.Kept<List<Row>>>> rows = new HashMap<>();
  private final Map<Source, Map<LongList, Validity.Kept<Integer>>> doubts = new HashMap<>();
  private final Map<Source, Reach> closures = new HashMap<>();
  private long questions;

  Relations(Mix mix, Ranges ranges, Normalizer normalizer) {
    this.mix = mix;
    this.ranges = ranges;
    this.normalizer = normalizer;
    formulas = new Formulas(mix, ranges, this::answer);
  }

  static long[] openKey(Source source) {
    long[] key = new long[source.arity()];
    Arrays.fill(key, Spot.ANY);
    return key;
  }

  Mix mix() {
    return mix;
  }

  Ranges ranges() {
    return ranges;
  }

  Formulas formulas() {
    return formulas;
  }

  /** Returns a function from exact cells in the key columns to a value or a range. */
  Evaluator answer(Question question) {
    Totals totals = new Totals(question, ranges, mix.store().values());
    return cells -> {
      long[] key = openKey(question.source());
      for (int i = 0; i < cells.length; i++) {
        if (cells[i] == Cells.NONE) {
          return StoreAnswers.whenEmpty(question, mix.store().values());
        }
        key[question.keyColumns().get(i)] = cells[i];
      }
      if (question.aggregator() != Aggregator.EXISTS) {
        return totals.of(rows(question.source(), key));
      }
      int doubt = doubtOfAny(question.source(), key);
      return doubt < 0 ? Cells.ofBoolean(doubt == Mix.SURE) : ranges.either(doubt);
    };
  }

  /** Returns a step on which it hangs that there is a row, or else that this is sure or not so. */
  int doubtOfAny(Source source, long[] key) {
    if (source instanceof Pattern pattern) {
      return remembered(doubts, source, key, () -> bestWitness(pattern, key), doubt -> doubt < 0);
    } else if (source instanceof Source.Closure closure
        && key[0] != Spot.ANY
        && key[1] != Spot.ANY) {
      return reachOf(closure).doubtOf(key[0], key[1]);
    }
    int doubt = Mix.ABSENT;
    for (Row row : rows(source, key)) {
      doubt = doubt == Mix.ABSENT || row.isSure() ? row.doubt() : doubt;
    }
    return doubt;
  }

  private int bestWitness(Pattern pattern, long[] key) {
    Join.Witness best = new Join.Witness();
    joinsOf(pattern, key).forEach(join -> join.run(key, best));
    return best.doubt();
  }

  /** Returns each row once. */
  List<Row> rows(Source source, long[] key) {
    if (source instanceof Source.FeatureValues values && key[0] != Spot.ANY) {
      return pairs(values.feature(), key);
    }
    return remembered(
        rows,
        source,
        key,
        () -> list(source, key),
        found -> found.stream().allMatch(row -> row.isSure() && row.isExact()));
  }

  private List<Row> list(Source source, long[] key) {
    if (source instanceof Source.FeatureValues values) {
      return pairs(values.feature(), key);
    } else if (source instanceof Source.Closure closure) {
      return reachOf(closure).rows(key[0], key[1]);
    } else if (source instanceof Pattern pattern) {
      Join.Matches matches = new Join.Matches();
      joinsOf(pattern, key).forEach(join -> join.run(key, matches));
      return matches.rows();
    }
    LongList members = LongList.of(key[0]);
    LongToIntFunction doubt;
    if (source instanceof Source.Instances instances) {
      members = key[0] == Spot.ANY ? mix.instances(instances.type()) : members;
      doubt = member -> mix.doubtOfInstance(instances.type(), member);
    } else {
      Reach reach = reachOf(new Source.Closure(((Source.Cycles) source).step(), null));
      members = key[0] == Spot.ANY ? reach.starts() : members;
      doubt = member -> reach.doubtOf(member, member);
    }
    return members
        .longStream()
        .mapToObj(member -> Row.of(doubt.applyAsInt(member), member))
        .filter(row -> row.doubt() != Mix.ABSENT)
        .toList();
  }

  private List<Row> pairs(EStructuralFeature feature, long[] key) {
    int holders = Opposites.isReversed(feature) ? 1 : 0;
    List<Row> found = new ArrayList<>();
    mix.pairs(
        mix.store().feature(feature),
        key[holders],
        key[1 - holders],
        (holder, value, doubt) ->
            found.add(holders == 0 ? Row.of(doubt, holder, value) : Row.of(doubt, value, holder)));
    return found;
  }

  private Reach reachOf(Source.Closure closure) {
    return closures.computeIfAbsent(closure, unused -> new Reach(closure, this));
  }

  private List<Join> joinsOf(Pattern pattern, long[] key) {
    BitSet keyed = new BitSet();
    for (int column = 0; column < key.length; column++) {
      keyed.set(column, key[column] != Spot.ANY);
    }
    return joins.computeIfAbsent(
        new Shape(pattern, keyed),
        unused ->
            normalizer.normalize(pattern).alternatives().stream()
                .map(body -> new Join(body, keyed, this))
                .toList());
  }

  private <T> T remembered(
      Map<Source, Map<LongList, Validity.Kept<T>>> memory,
      Source source,
      long[] key,
      Supplier<T> work,
      Predicate<T> isCertain) {
    Stoppable.poll(questions++);
    Map<LongList, Validity.Kept<T>> byKey =
        memory.computeIfAbsent(source, unused -> new HashMap<>());
    // Cells are small numbers, whose plain hash as a list would collide very often.
    LongArrayList spread = new LongArrayList(key.length + 1);
    long hash = 0;
    for (long cell : key) {
      hash = Hashing.combine(hash, cell);
      spread.add(cell);
    }
    spread.add(hash);
    Validity.Kept<T> known = byKey.get(spread);
    Validity.Kept<T> kept = mix.validity().renew(known, work, isCertain);
    if (known == null || known.time() != kept.time()) {
      byKey.put(spread, kept);
    }
    return kept.value();
  }
}
