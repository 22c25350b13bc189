package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.testing.Zoo;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;

/** Areas on a ring, which starts as one strongly connected component and then splits and joins. */
class LeaderCallsTest {
  private static final int AREAS = 12;

  private static final String PATTERNS =
      """
      pattern road(a: Area, b: Area) { Area.route(a, b); }
      pattern offered(from: Area, liked: Thing) { find road*(from, far); Thing.likes(far, liked); }
      pattern served(area: Area, wanted: Thing) { Thing.favourite(area, wanted); find offered(area, wanted); }
      pattern cutOff(area: Area, wanted: Thing) { Thing.favourite(area, wanted); neg find offered(area, wanted); }
      pattern choice(area: Area, n: java Integer) { Thing.favourite(area, _); n == count find offered(area, _); }
      """;

  @Test
  void callsByLeadersAgreeWithTheNaiveMatcher() {
    Patterns parsed = Patterns.parse(PATTERNS, Zoo.PACKAGE);
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Chain ring = Chain.of(AREAS);
      for (int i = 0; i < AREAS; i++) {
        toggle(ring, "route", i, (i + 1) % AREAS);
        toggle(ring, "likes", i, random.nextInt(AREAS));
      }
      ResourceSet model = new ResourceSetImpl();
      model.getResources().add(ring.model());
      FactStore store = new FactStore();
      ModelTracker tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
      Network network =
          new Network(store, new NetworkOptions(MatcherBackend.RETE, ClosureAlgorithm.INC_SCC), 0);
      Probe probe = new Probe(network, random);
      for (int round = 0; round < 40; round++) {
        NaiveMatcher naive = new NaiveMatcher(model, List.of());
        for (String name : List.of("served", "cutOff", "choice")) {
          Pattern pattern = parsed.internal().require(name);
          Set<List<Object>> expected = naive.rows(pattern);
          probe.check(pattern, expected, "seed " + seed + ", round " + round);
        }
        int from = random.nextInt(AREAS);
        toggle(
            ring, "route", from, random.nextBoolean() ? (from + 1) % AREAS : random.nextInt(AREAS));
        toggle(ring, "likes", random.nextInt(AREAS), random.nextInt(AREAS));
        ring.link(random.nextInt(AREAS), random.nextInt(AREAS));
        tracker.settle();
      }
      assertThat(network.explain(parsed.internal().require("cutOff"))).contains("leader");
    }
  }

  @SuppressWarnings("unchecked") // Only asked for references.
  private static void toggle(Chain ring, String feature, int from, int to) {
    List<EObject> links = (List<EObject>) ring.areas().get(from).eGet(Zoo.feature(feature));
    if (!links.remove(ring.areas().get(to))) {
      links.add(ring.areas().get(to));
    }
  }
}
