package dev.cairn.matcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Listeners and bound reads under random edits, against a new engine and plain filtering. */
class QueryEnginePropertyTest {
  private static final Patterns PATTERNS =
      Patterns.parse(
          """
          pattern likes(a: Thing, b: Thing) { Thing.likes(a, b); }
          pattern named(a: Thing, n: java String) { Thing.name(a, m); n == eval(m + "!"); }
          pattern kept(k: Keeper, a: Animal, m: Mood) { Keeper.wards(k, a); Animal.mood(a, m); }
          pattern lonely(a: Thing) { Thing(a); neg find likes(a, _); }
          pattern fans(a: Thing, n: java Integer) { Thing(a); n == count find likes(_, a); }
          pattern chain(a: Thing, b: Thing) { find likes+(a, b); }
          """,
          Zoo.PACKAGE);

  /** Rebuilds a query's matches from the calls alone. */
  private static final class Mirror implements MatchListener {
    final Set<Match> matches = new HashSet<>();

    @Override
    public void appeared(Match match) {
      assertThat(matches.add(match)).as("new: %s", match).isTrue();
    }

    @Override
    public void disappeared(Match match) {
      assertThat(matches.remove(match)).as("known: %s", match).isTrue();
    }
  }

  private record Listening(String pattern, Mirror mirror, Registration registration) {}

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void listenersAndBoundReadsFollowRandomEdits(MatcherBackend backend) {
    int compared = IntStream.range(0, 12).map(seed -> check(backend, new Random(seed))).sum();
    assertThat(compared).as("bound matches compared").isGreaterThan(500);
  }

  private static int check(MatcherBackend backend, Random random) {
    ResourceSet model = Zoo.randomModel(random, 12);
    RandomEdits edits = new RandomEdits(model, random);
    List<Listening> listening = new ArrayList<>();
    List<Match> everSeen = new ArrayList<>();
    int compared = 0;
    try (QueryEngine engine = QueryEngine.on(model, PATTERNS, backend)) {
      for (int round = 0; round < 25; round++) {
        changeListeners(engine, listening, random);
        for (int i = random.nextInt(8); i >= 0; i--) {
          edits.edit();
        }
        if (round % 8 == 7) {
          wearOutIds(model, engine);
        }
        engine.flush();
        try (QueryEngine fresh = QueryEngine.on(model, PATTERNS)) {
          for (Listening entry : listening) {
            assertThat(entry.mirror().matches)
                .isEqualTo(Set.copyOf(fresh.matches(entry.pattern())));
          }
          everSeen.addAll(fresh.matches(pick(PATTERNS.names(), random)));
          for (int i = 0; i < 6 && !everSeen.isEmpty(); i++) {
            compared += checkBound(engine, fresh, pick(everSeen, random), random);
          }
        }
      }
    }
    return compared;
  }

  private static void changeListeners(
      QueryEngine engine, List<Listening> listening, Random random) {
    String pattern = pick(PATTERNS.names(), random);
    Mirror mirror = new Mirror();
    listening.add(new Listening(pattern, mirror, engine.query(pattern).replayAndListen(mirror)));
    if (random.nextInt(3) == 0) {
      listening.remove(random.nextInt(listening.size())).registration().close();
    }
  }

  /** Makes so many objects come and go that their ids are recycled. */
  private static void wearOutIds(ResourceSet model, QueryEngine engine) {
    Resource scratch = model.createResource(URI.createURI("memory:/scratch.xmi"));
    scratch.getContents().add(ZooModels.chain(300));
    engine.flush();
    model.getResources().remove(scratch);
  }

  /** Binds some values of a match that held once; its objects may have left the model since. */
  private static int checkBound(
      QueryEngine engine, QueryEngine fresh, Match sample, Random random) {
    Query query = engine.query(sample.pattern());
    List<Match> expected = new ArrayList<>(fresh.matches(sample.pattern()));
    List<String> parameters = new ArrayList<>(sample.parameters());
    Collections.shuffle(parameters, random);
    for (String parameter : parameters.subList(0, random.nextInt(parameters.size() + 1))) {
      query = query.with(parameter, sample.get(parameter));
      expected.removeIf(match -> !match.get(parameter).equals(sample.get(parameter)));
    }
    assertThat(query.count()).isEqualTo(expected.size());
    assertThat(query.exists()).isEqualTo(!expected.isEmpty());
    assertThat(query.matches()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(query.any().filter(expected::contains).isPresent()).isEqualTo(!expected.isEmpty());
    return expected.size();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
