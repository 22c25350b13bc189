package dev.cairn.matcher.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.engine.RandomPatterns;
import dev.cairn.matcher.internal.live.LiveNetwork;
import dev.cairn.matcher.internal.live.Offload;
import dev.cairn.matcher.internal.live.RowListener;
import dev.cairn.matcher.internal.live.View;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/**
 * Random patterns under random edits and a disturbed schedule, against the single-threaded engine.
 * {@code -Dseeds=N} makes it longer.
 */
class ContainersPropertyTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final int LONGEST_DELAY_NANOS = 200_000;
  private static final List<Source> EDGES =
      Stream.of("likes", "favourite")
          .<Source>map(name -> new Source.FeatureValues(Zoo.feature(name)))
          .toList();

  /** Rebuilds the rows from a listener's calls alone. */
  private record Heard(Pattern pattern, Set<List<Object>> rows) implements RowListener {
    @Override
    public void changed(List<Object> row, boolean appeared) {
      assertThat(appeared ? rows.add(row) : rows.remove(row)).as("a real change: %s", row).isTrue();
    }
  }

  @Test
  void agreesOnRandomPatterns() {
    checkSeeds(ContainersPropertyTest::randomPatterns);
  }

  /** Random patterns seldom call each other deeply, so few of their messages cause further ones. */
  @Test
  void agreesWhenChangesCrossContainersManyTimes() {
    List<Pattern> relay =
        Patterns.parse(
                """
                pattern sized(a: Thing, n: java Integer) { Thing.size(a, n); }
                or { Thing(a); n == count Thing.likes(a, _); }
                pattern raised(a: Thing, m: java Integer) { find sized(a, n); m == eval(n + 1); }
                pattern total(a: Thing, s: java Integer) { Thing(a); s == sum find raised(a, #); }
                pattern shown(a: Thing, t: java String) { find total(a, s); t == eval("s" + s); }
                pattern alike(a: Thing, b: Thing) { find shown(a, t); find shown(b, t); a != b; }
                pattern unique(a: Thing) { Thing(a); neg find alike(a, _); }
                """,
                Zoo.PACKAGE)
            .internal()
            .patterns();
    checkSeeds(random -> relay);
  }

  private static void checkSeeds(Function<Random, List<Pattern>> maker) {
    long matches = IntStream.range(0, SEEDS).mapToLong(seed -> check(seed, maker)).sum();
    assertThat(matches).as("matches compared").isGreaterThan(30L * SEEDS);
  }

  private static long check(int seed, Function<Random, List<Pattern>> maker) {
    Random random = new Random(seed);
    ResourceSet model = Zoo.randomModel(random, 10);
    RandomEdits edits = new RandomEdits(model, random);
    List<Pattern> patterns = maker.apply(random);
    MatcherBackend backend = MatcherBackend.values()[seed % MatcherBackend.values().length];
    LiveNetwork sequential = new LiveNetwork(model, NetworkOptions.DEFAULT, Offload.NONE);
    LiveNetwork parallel =
        new LiveNetwork(
            model,
            NetworkOptions.DEFAULT.with(backend),
            Containers.upTo(1 + seed % 4, disturbance(seed)));
    List<Heard> listeners = new ArrayList<>();
    long matches = 0;
    try {
      for (int round = 0; round < 15; round++) {
        String moment = "seed " + seed + ", round " + round;
        // A listener makes each flush wait, so the first rounds have none.
        if (round > 7) {
          Heard heard = new Heard(patterns.get(random.nextInt(patterns.size())), new HashSet<>());
          parallel.view(heard.pattern()).listen(List.of(), true, heard);
          listeners.add(heard);
        }
        for (Pattern pattern :
            patterns.stream().filter(unused -> random.nextInt(3) == 0).toList()) {
          matches += compare(parallel.view(pattern), sequential.view(pattern), random, moment);
        }
        parallel.flush();
        for (Heard heard : listeners) {
          assertThat(heard.rows())
              .as(moment)
              .isEqualTo(Set.copyOf(sequential.view(heard.pattern()).rows(List.of())));
        }
        for (int i = random.nextInt(8); i >= 0; i--) {
          edits.edit();
          if (random.nextBoolean()) {
            parallel.settle();
          }
        }
      }
    } finally {
      parallel.close();
    }
    return matches;
  }

  private static List<Pattern> randomPatterns(Random random) {
    RandomPatterns maker =
        new RandomPatterns(List.of(Zoo.THING, Zoo.AREA, Zoo.ANIMAL, Zoo.BIRD, Zoo.KEEPER), random);
    for (int i = 0; i < 14; i++) {
      if (i % 6 == 3) {
        maker.nextGroup(EDGES);
      } else {
        maker.next();
      }
    }
    return maker.patterns();
  }

  private static int compare(View actual, View expected, Random random, String moment) {
    List<List<Object>> rows = compareAt(actual, expected, List.of(), moment);
    if (!rows.isEmpty() && actual.pattern().arity() > 0) {
      int column = random.nextInt(actual.pattern().arity());
      List<Object> key = List.of(rows.get(random.nextInt(rows.size())).get(column));
      compareAt(actual.keyedAlsoBy(column), expected.keyedAlsoBy(column), key, moment);
    }
    return rows.size();
  }

  private static List<List<Object>> compareAt(
      View actual, View expected, List<Object> key, String moment) {
    // The threads get no head start while the other engine works.
    List<List<Object>> found = actual.rows(key);
    List<List<Object>> rows = expected.rows(key);
    Supplier<String> where = () -> moment + ", " + key + ", " + actual.pattern().bodies();
    assertThat(Set.copyOf(found)).as(where).isEqualTo(Set.copyOf(rows));
    assertThat(found).as(where).hasSameSizeAs(rows);
    assertThat(actual.count(key)).as(where).isEqualTo(rows.size());
    assertThat(actual.exists(key)).as(where).isEqualTo(!rows.isEmpty());
    return rows;
  }

  /** Each thread draws from its own sequence, since a shared one would synchronise them. */
  private static Runnable disturbance(int seed) {
    ThreadLocal<Random> randoms =
        ThreadLocal.withInitial(
            () -> new Random(31L * seed + Thread.currentThread().getName().hashCode()));
    return () -> {
      Random random = randoms.get();
      switch (random.nextInt(16)) {
        case 0 -> LockSupport.parkNanos(random.nextInt(LONGEST_DELAY_NANOS));
        case 1 -> Thread.yield();
        default -> {}
      }
    };
  }
}
