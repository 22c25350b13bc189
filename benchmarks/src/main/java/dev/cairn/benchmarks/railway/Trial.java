package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.RailwayContainer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Measures one tool on one size of model, in a JVM of its own. */
public final class Trial {
  private static final long SEED = 1;
  private static final int WARM_UP_OBJECTS = 10_000;
  private static final int WARM_UPS = 400;
  private static final int FEWEST_RUNS = 5;
  private static final int MOST_RUNS = 25;
  private static final int LARGE_MODEL = 500_000;
  private static final int EDITS_PER_BATCH = 10;
  private static final int BATCHES = 500;

  private final Function<RailwayContainer, Checker> tool;
  private final LongSupplier clock;

  Trial(Function<RailwayContainer, Checker> tool, LongSupplier clock) {
    this.tool = tool;
    this.clock = clock;
  }

  /** Takes the tool, the example's folder, the number of objects, and whether to count CPU time. */
  public static void main(String[] args) {
    Trial trial =
        new Trial(
            Tool.valueOf(args[0]).compile(Path.of(args[1])),
            Boolean.parseBoolean(args[3])
                ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime
                : System::nanoTime);
    for (int i = 0; i < WARM_UPS; i++) {
      trial.measure(new Railway(WARM_UP_OBJECTS, SEED), () -> 0);
    }
    // A new model each time, so that none is left prepared by an earlier engine.
    int objects = Integer.parseInt(args[2]);
    List<Figures> runs =
        Stream.generate(() -> trial.measure(new Railway(objects, SEED), Trial::usedHeap))
            .limit(objects >= LARGE_MODEL ? FEWEST_RUNS : MOST_RUNS)
            .toList();
    System.out.println(Figures.medianOf(runs).toLine());
  }

  Figures measure(Railway railway, LongSupplier heap) {
    long modelBytes = heap.getAsLong();
    long start = clock.getAsLong();
    try (Checker checker = tool.apply(railway.root())) {
      String firstCounts = Arrays.toString(checker.counts());
      long firstNanos = clock.getAsLong() - start;
      long heapBytes = heap.getAsLong() - modelBytes;

      Random random = new Random(SEED);
      long[] editNanos = new long[BATCHES];
      long[] recheckNanos = new long[BATCHES];
      int hash = 0;
      for (int batch = 0; batch < BATCHES; batch++) {
        List<Edit> edits =
            Stream.generate(() -> Edit.random(random)).limit(EDITS_PER_BATCH).toList();
        long before = System.nanoTime();
        for (Edit edit : edits) {
          checker.edited(railway.apply(edit), edit.kind());
        }
        long edited = System.nanoTime();
        int[] counts = checker.counts();
        recheckNanos[batch] = System.nanoTime() - edited;
        editNanos[batch] = edited - before;
        hash = 31 * hash + Arrays.hashCode(counts);
      }
      return new Figures(
          firstNanos,
          Figures.median(Arrays.stream(editNanos)),
          Figures.median(Arrays.stream(recheckNanos)),
          heapBytes,
          firstCounts + " #" + Integer.toHexString(hash));
    }
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
