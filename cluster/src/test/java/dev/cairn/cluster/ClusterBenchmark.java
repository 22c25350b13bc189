package dev.cairn.cluster;

import static dev.cairn.cluster.Outcome.CLOUD;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Measures what a state costs with and without Spark, and prints the tables of docs/cluster.md. */
public final class ClusterBenchmark {
  private static final List<String> SPARK = List.of("--spark=local[2]");
  private static final int THREADS_OF_ONE_MACHINE = 8;
  private static final double BILLION = 1e9;
  private static final AtomicLong SHUFFLED = new AtomicLong();
  private static final AtomicLong TASK_NANOS = new AtomicLong();

  /** Spark makes one of these for each context. */
  public static final class TaskMeter extends SparkListener {
    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      TASK_NANOS.addAndGet(end.taskMetrics().executorCpuTime());
      SHUFFLED.addAndGet(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
    }
  }

  private record Sample(
      JsonNode count,
      double seconds,
      double taskSeconds,
      double shuffled,
      double written,
      double read) {
    double states() {
      return count.get("states").asDouble();
    }

    int rounds() {
      return count.get("perDepth").size();
    }

    double widestLevel() {
      return count
          .get("perDepth")
          .valueStream()
          .mapToDouble(JsonNode::asDouble)
          .max()
          .orElseThrow();
    }
  }

  private ClusterBenchmark() {}

  /** The one argument is the cloud problem's maxUnused, 6 by default. */
  public static void main(String[] arguments) {
    int size = arguments.length == 0 ? 6 : Integer.parseInt(arguments[0]);
    System.setProperty("spark.extraListeners", TaskMeter.class.getName());
    double heap = heapPerState(size);
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    measure(size, List.of());
    double localSeconds =
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    double start = measure(0, SPARK).seconds();
    measure(size - 1, SPARK);
    Sample wide = measure(size, SPARK);
    Sample empty = measure(0, SPARK);
    Sample narrow = measure(3, SPARK);

    double round = (narrow.seconds() - empty.seconds()) / (narrow.rounds() - empty.rounds());
    double states = wide.states();
    double here = localSeconds / states;
    double there = wide.taskSeconds() / states;
    print(
        "Cloud with maxUnused=%d: %,.0f states in %d levels, the widest with %.0f%% of them.%n",
        size, states, wide.rounds(), 100 * wide.widestLevel() / states);
    print("| Measured | For each state | For a billion states |%n|---|---|---|");
    printTime("CPU time without Spark", here);
    printTime("CPU time in Spark's tasks", there);
    printBytes("Heap without Spark", heap);
    printBytes("Sent between executors", wide.shuffled() / states);
    printBytes("Written to checkpoints", wide.written() / states);
    printBytes("Read from checkpoints", wide.read() / states);
    print("%nSpark also takes %.1f s to start, and %.2f s for each level.%n", start, round);
    printBreakEven(here, there, start + round * wide.rounds());
  }

  private static void printBreakEven(double here, double there, double fixed) {
    print(
        "| Cores in the cluster | Beats 1 thread from | Beats %d threads from | A billion states take |%n|---|---|---|---|",
        THREADS_OF_ONE_MACHINE);
    for (int cores : new int[] {2, 8, 32, 128, 512}) {
      print(
          "| %d | %s | %s | %,.0f min |",
          cores,
          breakEven(fixed, here - there / cores),
          breakEven(fixed, here / THREADS_OF_ONE_MACHINE - there / cores),
          (fixed + BILLION * there / cores) / 60);
    }
  }

  private static String breakEven(double fixed, double gainPerState) {
    return gainPerState <= 0
        ? "never"
        : String.format(Locale.ROOT, "%.1f million states", fixed / gainPerState / 1e6);
  }

  private static Sample measure(int size, List<String> options) {
    SHUFFLED.set(0);
    TASK_NANOS.set(0);
    FileSystem.clearStatistics();
    double before = cpuSeconds();
    JsonNode count =
        Outcome.of("states", CLOUD, "--set=maxUnused=" + size, "--json", options).json(0);
    return new Sample(
        count,
        cpuSeconds() - before,
        TASK_NANOS.get() / 1e9,
        SHUFFLED.get(),
        fileBytes("bytesWritten"),
        fileBytes("bytesRead"));
  }

  private static long fileBytes(String counter) {
    var statistics = FileSystem.getGlobalStorageStatistics().get("file");
    return statistics == null ? 0 : statistics.getLong(counter);
  }

  /** Returns the growth of the live heap from the first sample of a count to the last. */
  private static double heapPerState(int size) {
    List<long[]> samples = new ArrayList<>();
    Problem problem = Problem.loader().param("maxUnused", size).load(CLOUD);
    Explorer.of(problem)
        .onProgress(
            progress -> {
              if (samples.isEmpty()
                  || progress.statistics().states() > 1.1 * samples.get(samples.size() - 1)[0]) {
                System.gc();
                samples.add(
                    new long[] {
                      progress.statistics().states(),
                      ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
                    });
              }
            })
        .countStates(problem.loadModel(problem.modelFile().orElseThrow()));
    long[] first = samples.get(0);
    long[] last = samples.get(samples.size() - 1);
    return (double) (last[1] - first[1]) / (last[0] - first[0]);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static void printTime(String what, double seconds) {
    print(
        "| %s | %.0f microseconds | %.0f core hours |",
        what, seconds * 1e6, seconds * BILLION / 3600);
  }

  private static void printBytes(String what, double bytes) {
    print("| %s | %.0f bytes | %.0f GB |", what, bytes, bytes);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
