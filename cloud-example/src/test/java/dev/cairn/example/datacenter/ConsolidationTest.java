package dev.cairn.example.datacenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsolidationTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("cairn.root"), "cloud-example/problems/maintenance");

  // The content of scattered.xmi. All its hosts are connected, so no replica is ever cut off.
  private static final int HOST_CPU = 9;
  private static final int HOST_MEMORY = 20;
  private static final int[] ZONE = {1, 1, 1, 2, 2};
  private static final int[] CPU = {2, 2, 3, 1, 4, 3};
  private static final int[] MEMORY = {4, 4, 9, 3, 7, 11};
  private static final List<Integer> FIRST_HOSTS = List.of(0, 3, 1, 2, 4, 2);

  private record Reached(List<Integer> hosts, int moved) {}

  private final Problem problem = Problem.load(FOLDER.resolve("consolidate.cairn"));

  @ParameterizedTest
  @CsvSource({"BFS, 1", "NSGA2, 1", "NSGA2, 2", "NSGA2, 3", "ANNEAL, 1"})
  void findsTheTrueFront(Algorithm algorithm, long seed) {
    Result result =
        Explorer.of(problem)
            .strategy(algorithm)
            .seed(seed)
            .maxStates(30_000)
            .explore(problem.loadModel(FOLDER.resolve("scattered.xmi")));

    assertThat(frontOf(result)).hasSize(4).isEqualTo(trueFront());
    assertThat(result.status())
        .isEqualTo(algorithm == Algorithm.BFS ? Status.OPTIMAL : Status.SOLVED);
  }

  @Test
  void tradesHostsForMemoryOnALargerModel() {
    Result result =
        Explorer.of(problem)
            .strategy(Algorithm.NSGA2)
            .maxStates(30_000)
            .explore(problem.loadModel(FOLDER.resolve("medium.xmi")));

    List<Integer> moved = List.copyOf(frontOf(result).values());
    assertThat(moved)
        .hasSizeGreaterThan(5)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0);
  }

  private static Map<Integer, Integer> frontOf(Result result) {
    Map<Integer, Integer> front = new TreeMap<>();
    result
        .solutions()
        .forEach(
            plan ->
                front.put(
                    plan.objectives().get("hostsInUse").intValue(),
                    plan.objectives().get("memoryMoved").intValue()));
    return front;
  }

  /** Dijkstra's algorithm over all placements: the least memory moved for each number of hosts. */
  private static Map<Integer, Integer> trueFront() {
    TreeMap<Integer, Integer> front = new TreeMap<>();
    Set<List<Integer>> done = new HashSet<>();
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingInt(Reached::moved));
    queue.add(new Reached(FIRST_HOSTS, 0));
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (done.add(next.hosts()) && isSafe(next.hosts())) {
        int inUse = Set.copyOf(next.hosts()).size();
        if (front.isEmpty() || inUse < front.firstKey()) {
          front.values().remove(next.moved());
          front.put(inUse, next.moved());
        }
        for (int move = 0; move < CPU.length * ZONE.length; move++) {
          List<Integer> hosts = new ArrayList<>(next.hosts());
          hosts.set(move / ZONE.length, move % ZONE.length);
          queue.add(new Reached(hosts, next.moved() + MEMORY[move / ZONE.length]));
        }
      }
    }
    return front;
  }

  /** Only the first service has two replicas. It wants two zones, which also keeps them apart. */
  private static boolean isSafe(List<Integer> hosts) {
    int[] cpu = new int[ZONE.length];
    int[] memory = new int[ZONE.length];
    for (int replica = 0; replica < hosts.size(); replica++) {
      cpu[hosts.get(replica)] += CPU[replica];
      memory[hosts.get(replica)] += MEMORY[replica];
    }
    return ZONE[hosts.get(0)] != ZONE[hosts.get(1)]
        && Arrays.stream(cpu).allMatch(used -> used <= HOST_CPU)
        && Arrays.stream(memory).allMatch(used -> used <= HOST_MEMORY);
  }
}
