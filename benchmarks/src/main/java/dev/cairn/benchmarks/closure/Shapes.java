package dev.cairn.benchmarks.closure;

import dev.cairn.benchmarks.Report;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.IncrementalClosure;
import dev.cairn.matcher.closure.PairConsumer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** IncSCC on shapes that random graphs lack: a long chain, and a hub that goes and comes back. */
final class Shapes {
  private static final int CHAIN = 100_000;
  private static final int SWITCHES = 1_000;
  private static final int OUTAGES = 500;

  private Shapes() {}

  static void print() {
    Report.table("IncSCC on other shapes", "Work", "Time (ms)", "Changes reported");
    int[] ascending = IntStream.range(0, CHAIN - 1).toArray();
    int[] descending = IntArrays.reverse(ascending.clone());
    int[] shuffled = IntArrays.shuffle(ascending.clone(), new Random(1));
    printChain("first link first", ascending, IntUnaryOperator.identity());
    printChain("last link first", descending, IntUnaryOperator.identity());
    int[] names = IntArrays.shuffle(IntStream.range(0, CHAIN).toArray(), new Random(2));
    printChain("vertices and links shuffled", shuffled, place -> names[place]);
    printOutages(4);
    printOutages(400);
  }

  private static void printChain(String order, int[] links, IntUnaryOperator vertexAt) {
    IncrementalClosure closure = ClosureAlgorithm.INC_SCC.create();
    closure.watchCycles();
    closure.watch(vertexAt.applyAsInt(0));
    time(
        "Chain of " + CHAIN + " (" + order + "), closed and opened; cycles and its head watched",
        closure,
        () -> {
          for (int link : links) {
            closure.insertEdge(vertexAt.applyAsInt(link), vertexAt.applyAsInt(link + 1));
          }
          closure.insertEdge(vertexAt.applyAsInt(CHAIN - 1), vertexAt.applyAsInt(0));
          closure.deleteEdge(vertexAt.applyAsInt(CHAIN - 1), vertexAt.applyAsInt(0));
        });
  }

  private static void printOutages(int cables) {
    IncrementalClosure closure = ClosureAlgorithm.INC_SCC.create();
    closure.watchAll();
    Random random = new Random(cables);
    for (int vertex = 0; vertex < SWITCHES; vertex++) {
      cable(closure::insertEdge, vertex, (vertex + 1) % SWITCHES, random.nextInt(SWITCHES));
    }
    int[] peers = random.ints(0, SWITCHES).distinct().limit(cables).toArray();
    time(
        OUTAGES
            + " outages of a switch with "
            + cables
            + " cables among "
            + SWITCHES
            + "; all watched",
        closure,
        () -> {
          for (int outage = 0; outage < OUTAGES; outage++) {
            cable(closure::insertEdge, SWITCHES, peers);
            cable(closure::deleteEdge, SWITCHES, peers);
          }
        });
  }

  private static void cable(PairConsumer edit, int vertex, int... peers) {
    for (int peer : peers) {
      edit.accept(vertex, peer);
      edit.accept(peer, vertex);
    }
  }

  private static void time(String name, IncrementalClosure closure, Runnable work) {
    long[] changes = {0};
    closure.listen((source, target, appeared) -> changes[0]++);
    long start = System.nanoTime();
    work.run();
    Report.row(name, Report.millis((double) (System.nanoTime() - start)), changes[0]);
  }
}
