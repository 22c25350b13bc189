package dev.cairn.benchmarks.railway;

import java.util.Arrays;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.List;
import java.util.function.LongSupplier;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import dev.cairn.examples.railway.RailwayGenerator;
import dev.cairn.matcher.Models;
import java.lang.management.ManagementFactory;
/** Measures one tool on one size of model, in a JVM of its own. */
public final class Trial {
  private static final long SEED = 1;
  private static final int WARM_UP_OBJECTS = 10_000;
  private static final int WARM_UPS = 10;
  private static final int EVALUATIONS = 3;
  private static final int EDITS_PER_BATCH = 10;
  private static final int BATCHES = 500;

  private final LongSupplier clock;

  Trial(LongSupplier clock) {
    this.clock = clock;
  }

  /** Takes the tool, the example's folder, the number of objects, and whether to count CPU time. */
  public static void main(String[] args) {
    Path example = Path.of(args[1]);
    EPackage metamodel = Models.loadMetamodel(example.resolve("railway.ecore"));
    Function<EObject, Checker> checkers = Tool.valueOf(args[0]).compile(example, metamodel);
    IntFunction<Checker> ofSize = objects -> checkers.apply(RailwayGenerator.generate(metamodel, objects, SEED));
    Trial trial = new Trial(Boolean.parseBoolean(args[3]) ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime : System::nanoTime);
    for (int i = 0; i < WARM_UPS; i++) {
      trial.measure(ofSize.apply(WARM_UP_OBJECTS), 1);
    }
    System.out.println(trial.measure(ofSize.apply(Integer.parseInt(args[2])), EVALUATIONS).toLine());
  }

  /** The heap is that of the first engine, which also pays for what it leaves in the model. */
  Figures measure(Checker checker, int evaluations) {
    long modelBytes = usedHeap();
    long[] nanos = new long[evaluations];
    nanos[0] = evaluate(checker);
    long heapBytes = usedHeap() - modelBytes;
    for (int i = 1; i < evaluations; i++) {
      checker.close();
      System.gc();
      nanos[i] = evaluate(checker);
    }
    Arrays.sort(nanos);
    String firstCounts = Arrays.toString(checker.counts());

    Random random = new Random(SEED);
    List<Edit> edits = Stream.generate(() -> Edit.random(random)).limit(BATCHES * EDITS_PER_BATCH).toList();
    System.gc();
    int hash = 0;
    long start = clock.getAsLong();
    for (int from = 0; from < edits.size(); from += EDITS_PER_BATCH) {
      edits.subList(from, from + EDITS_PER_BATCH).forEach(checker::apply);
      hash = 31 * hash + Arrays.hashCode(checker.counts());
    }
    long recheckNanos = (clock.getAsLong() - start) / BATCHES;
    checker.close();
    return new Figures(nanos[evaluations / 2], recheckNanos, heapBytes, firstCounts + " #" + Integer.toHexString(hash));
  }

  private long evaluate(Checker checker) {
    long start = clock.getAsLong();
    checker.start();
    checker.counts();
    return clock.getAsLong() - start;
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
