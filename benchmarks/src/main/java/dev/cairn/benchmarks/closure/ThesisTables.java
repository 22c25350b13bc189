package dev.cairn.benchmarks.closure;

import dev.cairn.benchmarks.Report;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.StaticClosureAlgorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Reruns tables 6.1 to 6.3. An algorithm that passes the time limit sits out the larger graphs. */
final class ThesisTables {
  private static final String NOT_RUN = "–";

  private final long limitNanos;

  ThesisTables(long limitNanos) {
    this.limitNanos = limitNanos;
  }

  void print(Family family) {
    List<Workload> workloads = Arrays.stream(family.sizes()).mapToObj(family::generate).toList();
    Report.table(
        "Table " + family.title + " (build in ms / insert in µs / delete in µs)",
        Stream.concat(Stream.of("Vertices"), workloads.stream().map(w -> "" + w.vertices()))
            .toArray(String[]::new));
    printRow("Edges", workloads.stream().map(w -> "" + w.initial().size()).toList());
    for (Contender contender : contenders(family)) {
      printRow(contender.name(), measure(contender, workloads));
    }
    for (StaticClosureAlgorithm algorithm : StaticClosureAlgorithm.values()) {
      if (algorithm.handlesCycles() || !family.isCyclic()) {
        printRow(algorithm.name(), measure(algorithm, workloads));
      }
    }
  }

  private static List<Contender> contenders(Family family) {
    List<Contender> contenders = new ArrayList<>();
    contenders.add(new Contender("INC_SCC, 100 sources watched", ClosureAlgorithm.INC_SCC, 100));
    if (!family.isCyclic()) {
      contenders.add(
          new Contender("INC_SCC, all watched", ClosureAlgorithm.INC_SCC, Integer.MAX_VALUE));
    }
    for (ClosureAlgorithm algorithm : ClosureAlgorithm.values()) {
      if (algorithm.handlesCycles() || !family.isCyclic()) {
        contenders.add(new Contender(algorithm.name(), algorithm, 0));
      }
    }
    return contenders;
  }

  private List<String> measure(Contender contender, List<Workload> workloads) {
    List<String> cells = new ArrayList<>(Collections.nCopies(workloads.size(), NOT_RUN));
    for (int i = 0; i < workloads.size(); i++) {
      Contender.Timing timing = contender.measure(workloads.get(i), limitNanos).orElse(null);
      if (timing == null) {
        cells.set(i, "> " + Report.millis((double) limitNanos));
        break;
      }
      cells.set(
          i,
          String.join(
              " / ",
              Report.millis((double) timing.build()),
              Report.micros(timing.insert()),
              Report.micros(timing.delete())));
    }
    return cells;
  }

  /** These cannot be stopped, so a graph is left out if cubic growth would pass the limit. */
  private List<String> measure(StaticClosureAlgorithm algorithm, List<Workload> workloads) {
    List<String> cells = new ArrayList<>(Collections.nCopies(workloads.size(), NOT_RUN));
    double nanosPerCube = 0;
    for (int i = 0; i < workloads.size(); i++) {
      double cube = Math.pow(workloads.get(i).vertices(), 3);
      if (nanosPerCube * cube > (double) limitNanos) {
        break;
      }
      Edges edges = workloads.get(i).initial();
      long start = System.nanoTime();
      algorithm.compute(edges.sources(), edges.targets());
      double nanos = (double) (System.nanoTime() - start);
      cells.set(i, Report.millis(nanos));
      nanosPerCube = nanos / cube;
    }
    return cells;
  }

  private static void printRow(String name, List<String> cells) {
    Report.row(Stream.concat(Stream.of(name), cells.stream()).toArray());
  }
}
