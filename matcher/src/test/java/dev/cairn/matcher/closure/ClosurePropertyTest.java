package dev.cairn.matcher.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.closure.NaiveGraph.Pair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every algorithm in every mode, against brute force, on random edits. */
class ClosurePropertyTest {
  private static final int SEEDS = 40;
  private static final int STEPS = 120;

  enum Mode {
    SOME_SOURCES,
    ALL_SOURCES,
    CYCLES,
    CYCLES_AND_SOME_SOURCES
  }

  static Stream<Arguments> algorithmsAndModes() {
    return Stream.of(ClosureAlgorithm.values())
        .flatMap(algorithm -> Stream.of(Mode.values()).map(mode -> Arguments.of(algorithm, mode)));
  }

  @ParameterizedTest
  @MethodSource("algorithmsAndModes")
  void answersAndDeltasAreThoseOfBruteForce(ClosureAlgorithm algorithm, Mode mode) {
    int seeds = algorithm == ClosureAlgorithm.INC_SCC ? 3 * SEEDS : SEEDS;
    for (int seed = 0; seed < seeds; seed++) {
      Run run = new Run(algorithm, mode, new SplittableRandom(seed));
      for (int step = 0; step < STEPS; step++) {
        run.step(step);
        run.check("seed " + seed + ", step " + step, step % 8 == 0);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(StaticClosureAlgorithm.class)
  void staticAnswersAreThoseOfBruteForce(StaticClosureAlgorithm algorithm) {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      NaiveGraph graph = new NaiveGraph(1 + random.nextInt(25));
      List<Pair> edges = new ArrayList<>();
      for (int i = random.nextInt(2 * graph.size); i > 0; i--) {
        Pair edge = new Pair(random.nextInt(graph.size), random.nextInt(graph.size));
        if (seed % 2 == 0 || edge.source() * 7 % 26 < edge.target() * 7 % 26) {
          edges.add(edge);
          graph.add(edge);
        }
      }
      int[] sources = edges.stream().mapToInt(Pair::source).toArray();
      int[] targets = edges.stream().mapToInt(Pair::target).toArray();
      if (graph.hasCycle() && !algorithm.handlesCycles()) {
        assertThatThrownBy(() -> algorithm.compute(sources, targets)).hasMessageContaining("cycle");
      } else {
        checkQueries(algorithm.compute(sources, targets), graph, 1, "seed " + seed);
      }
    }
  }

  /** Vertex v of the naive graph is v * stride in the closure. */
  private static void checkQueries(Reachability closure, NaiveGraph graph, int stride, String at) {
    List<List<Pair>> answers = Stream.<List<Pair>>generate(ArrayList::new).limit(4).toList();
    closure.forEachPair((s, t) -> answers.get(0).add(new Pair(s / stride, t / stride)));
    for (int i = 0; i < graph.size; i++) {
      int vertex = i;
      closure.forEachTarget(i * stride, t -> answers.get(1).add(new Pair(vertex, t / stride)));
      closure.forEachSource(i * stride, s -> answers.get(2).add(new Pair(s / stride, vertex)));
      for (int j = 0; j < graph.size; j++) {
        if (closure.reaches(i * stride, j * stride)) {
          answers.get(3).add(new Pair(i, j));
        }
      }
    }
    Set<Pair> expected = graph.closure();
    for (List<Pair> answer : answers) {
      assertThat(new HashSet<>(answer)).as(at).isEqualTo(expected);
      assertThat(answer.size()).as(at).isEqualTo(expected.size());
    }
  }

  /** One closure and one naive graph under the same random edits. */
  private static final class Run {
    private final ClosureAlgorithm algorithm;
    private final Mode mode;
    private final SplittableRandom random;
    private final IncrementalClosure closure;
    private final NaiveGraph graph;
    private final int stride;
    private final int wantedEdges;
    private final int watchStep;
    private final boolean symmetric;
    private final Set<Integer> watched = new HashSet<>();
    private final Set<Pair> heard = new HashSet<>();
    private final Set<Pair> heardInStep = new HashSet<>();
    private boolean watchesCycles;

    Run(ClosureAlgorithm algorithm, Mode mode, SplittableRandom random) {
      this.algorithm = algorithm;
      this.mode = mode;
      this.random = random;
      graph = new NaiveGraph(2 + random.nextInt(22));
      // A wide stride spreads the vertices over the words of a bit set.
      stride = random.nextBoolean() ? 1 : 23;
      wantedEdges = graph.size * (2 + random.nextInt(4)) / 2;
      watchStep = random.nextBoolean() ? 0 : random.nextInt(STEPS / 2);
      symmetric = algorithm.handlesCycles() && random.nextInt(4) == 0;
      closure = algorithm.create();
      closure.listen(this::hear);
    }

    private void hear(int source, int target, boolean appeared) {
      Pair pair = new Pair(source / stride, target / stride);
      if (!heardInStep.add(pair) || !(appeared ? heard.add(pair) : heard.remove(pair))) {
        throw new AssertionError(pair + " was wrongly reported as appeared=" + appeared);
      }
    }

    void step(int step) {
      heardInStep.clear();
      boolean picksSources = mode == Mode.SOME_SOURCES || mode == Mode.CYCLES_AND_SOME_SOURCES;
      if (step == watchStep && mode != Mode.SOME_SOURCES) {
        startWatching();
      } else if (picksSources && random.nextInt(4) == 0) {
        changeWatchedSource();
      } else if (random.nextInt(graph.edges.isEmpty() ? 2 : 30) == 0) {
        insert(Stream.generate(this::randomEdge).limit(random.nextInt(wantedEdges)).toList());
      } else if (random.nextInt(2 * wantedEdges) >= graph.edges.size()) {
        insert(List.of(randomEdge()));
      } else {
        boolean present = random.nextInt(10) > 0;
        Pair edge = present ? graph.edges.get(random.nextInt(graph.edges.size())) : randomEdge();
        graph.edges.remove(edge);
        closure.deleteEdge(edge.source() * stride, edge.target() * stride);
      }
    }

    private void startWatching() {
      if (mode == Mode.ALL_SOURCES) {
        IntStream.range(0, graph.size).forEach(watched::add);
        closure.watchAll();
      } else {
        watchesCycles = true;
        closure.watchCycles();
      }
    }

    private void changeWatchedSource() {
      int source = random.nextInt(graph.size);
      if (random.nextInt(3) > 0) {
        watched.add(source);
        closure.watch(source * stride);
      } else {
        watched.remove(source);
        closure.unwatch(source * stride);
      }
    }

    private Pair randomEdge() {
      if (symmetric && !graph.edges.isEmpty() && random.nextBoolean()) {
        Pair edge = graph.edges.get(random.nextInt(graph.edges.size()));
        return new Pair(edge.target(), edge.source());
      }
      return new Pair(random.nextInt(graph.size), random.nextInt(graph.size));
    }

    private void insert(List<Pair> edges) {
      int[] sources = edges.stream().mapToInt(edge -> edge.source() * stride).toArray();
      int[] targets = edges.stream().mapToInt(edge -> edge.target() * stride).toArray();
      Runnable insertion =
          edges.size() == 1
              ? () -> closure.insertEdge(sources[0], targets[0])
              : () -> closure.insertEdges(sources, targets);
      int before = graph.edges.size();
      edges.forEach(graph::add);
      if (!algorithm.handlesCycles() && graph.hasCycle()) {
        graph.edges.subList(before, graph.edges.size()).clear();
        assertThatThrownBy(insertion::run).hasMessageContaining("cycle");
      } else {
        insertion.run();
      }
    }

    void check(String at, boolean withQueries) {
      Set<Pair> expected = graph.closure();
      expected.removeIf(
          pair ->
              !watched.contains(pair.source())
                  && !(watchesCycles && pair.source() == pair.target()));
      assertThat(heard).as(at).isEqualTo(expected);
      if (withQueries) {
        checkQueries(closure, graph, stride, at);
      }
    }
  }
}
