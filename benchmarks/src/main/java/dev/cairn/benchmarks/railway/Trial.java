package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.RailwayContainer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Measures one tool, in a JVM of its own. */
public final class Trial {
  private static final long SEED = 1;

  private static final int EDITS_PER_BATCH = 10;
  private static final int BATCHES = 500;

  private Trial() {}

  /** Takes the tool and the example's folder. Answers each number of objects that it reads. */
  public static void main(String[] args) throws IOException {
    Function<RailwayContainer, Checker> tool = Tool.valueOf(args[0]).compile(Path.of(args[1]));
    BufferedReader sizes =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String size = sizes.readLine(); size != null; size = sizes.readLine()) {
      // A new model each time, so that none is left prepared by an earlier engine.
      System.out.println(measure(tool, new Railway(Integer.parseInt(size), SEED)).toLine());
    }
  }

  private static Figures measure(Function<RailwayContainer, Checker> tool, Railway railway) {
    long modelBytes = usedHeap();
    long start = System.nanoTime();
    try (Checker checker = tool.apply(railway.root())) {
      String firstCounts = Arrays.toString(checker.counts());
      long firstNanos = System.nanoTime() - start;
      long heapBytes = usedHeap() - modelBytes;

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
