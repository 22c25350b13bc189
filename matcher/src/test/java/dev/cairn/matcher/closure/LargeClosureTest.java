package dev.cairn.matcher.closure;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IncSCC on graphs that are too deep for recursion, too large for all pairs, or have hubs. */
class LargeClosureTest {
  private static final int CHAIN = 100_000;

  private final IncrementalClosure closure = ClosureAlgorithm.INC_SCC.create();
  private long pairs;

  LargeClosureTest() {
    closure.listen((source, target, appeared) -> pairs += appeared ? 1 : -1);
  }

  @ParameterizedTest
  @CsvSource({
    "ascending, ascending",
    "ascending, descending",
    "descending, ascending",
    "descending, descending",
    "shuffled, shuffled"
  })
  void chainClosesToARingAndOpensAgain(String vertexOrder, String linkOrder) {
    int[] vertices = numbers(CHAIN, vertexOrder);
    closure.watchCycles();
    closure.watch(vertices[0]);
    for (int link : numbers(CHAIN - 1, linkOrder)) {
      closure.insertEdge(vertices[link], vertices[link + 1]);
    }
    assertThat(pairs).isEqualTo(CHAIN - 1);
    closure.insertEdge(vertices[CHAIN - 1], vertices[0]);
    assertThat(pairs).isEqualTo(2 * CHAIN - 1);
    closure.deleteEdge(vertices[500], vertices[501]);
    assertThat(pairs).isEqualTo(500);
    assertThat(closure.reaches(vertices[501], vertices[500])).isTrue();
    assertThat(closure.reaches(vertices[500], vertices[501])).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 6})
  void editsAroundHubsAgreeWithAFreshSearch(int seed) {
    int size = 400;
    Random random = new Random(seed);
    BitSet[] heard = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    closure.listen((source, target, appeared) -> heard[source].flip(target));
    closure.watchAll();
    List<List<Integer>> edges = new ArrayList<>();
    for (int step = 1; step <= 4_000; step++) {
      if (edges.size() > 300 + 150 * seed) {
        List<Integer> edge = edges.remove(random.nextInt(edges.size()));
        closure.deleteEdge(edge.get(0), edge.get(1));
      }
      int source = random.nextInt(4) == 0 ? 0 : random.nextInt(size);
      int target = random.nextInt(4) == 0 ? seed % 2 : random.nextInt(size);
      if (!edges.contains(List.of(source, target))) {
        edges.add(List.of(source, target));
      }
      closure.insertEdge(source, target);
      if (step % 100 == 0) {
        BitSet[] expected = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
        StaticClosureAlgorithm.DEPTH_FIRST
            .compute(column(edges, 0), column(edges, 1))
            .forEachPair((from, to) -> expected[from].set(to));
        assertThat(heard).as("step %d", step).isEqualTo(expected);
        assertThat(pairs).isEqualTo(Stream.of(expected).mapToLong(BitSet::cardinality).sum());
      }
    }
  }

  private static int[] column(List<List<Integer>> edges, int end) {
    return edges.stream().mapToInt(edge -> edge.get(end)).toArray();
  }

  private static int[] numbers(int count, String order) {
    int[] numbers = IntStream.range(0, count).toArray();
    return switch (order) {
      case "descending" -> IntArrays.reverse(numbers);
      case "shuffled" -> IntArrays.shuffle(numbers, new Random(count));
      default -> numbers;
    };
  }
}
