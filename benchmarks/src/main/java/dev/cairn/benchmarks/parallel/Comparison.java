package dev.cairn.benchmarks.parallel;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Times several ways to do one job, by the wall clock, against the first. */
final class Comparison {
  private static final int WARM_UPS = 2;
  private static final int RUNS = 5;

  /** One run; all ways must give equal results. */
  record Run(long setUpNanos, long jobNanos, Object result) {
    long totalNanos() {
      return setUpNanos + jobNanos;
    }
  }

  private final Map<String, Supplier<Run>> ways = new LinkedHashMap<>();

  Comparison add(String name, Supplier<Run> way) {
    ways.put(name, way);
    return this;
  }

  /** The ways take turns, so that a change in the machine's load falls on all. */
  void print(String title) {
    Map<String, List<Run>> runs = new LinkedHashMap<>();
    Set<Object> results = new HashSet<>();
    for (int round = -WARM_UPS; round < RUNS; round++) {
      for (Map.Entry<String, Supplier<Run>> way : ways.entrySet()) {
        System.gc();
        Run run = way.getValue().get();
        results.add(run.result());
        if (results.size() > 1) {
          throw new IllegalStateException(way.getKey() + " disagrees with the others: " + results);
        } else if (round >= 0) {
          runs.computeIfAbsent(way.getKey(), name -> new ArrayList<>()).add(run);
        }
      }
    }
    Report.table(
        title + " (median ms of " + RUNS + ")",
        "Engine",
        "Set-up",
        "Job",
        "Total",
        "Range",
        "Verdict");
    LongSummaryStatistics sequential = totals(runs.values().iterator().next());
    double base = Samples.median(runs.values().iterator().next(), Run::totalNanos);
    runs.forEach(
        (name, own) -> {
          LongSummaryStatistics range = totals(own);
          double total = Samples.median(own, Run::totalNanos);
          boolean overlaps =
              range.getMin() <= sequential.getMax() && sequential.getMin() <= range.getMax();
          Report.row(
              name,
              Report.millis(Samples.median(own, Run::setUpNanos)),
              Report.millis(Samples.median(own, Run::jobNanos)),
              Report.millis(total),
              Report.millis((double) range.getMin())
                  + " to "
                  + Report.millis((double) range.getMax()),
              verdict(total / base, overlaps));
        });
  }

  private static String verdict(double ratio, boolean rangesOverlap) {
    if (ratio == 1) {
      return "-";
    }
    return (ratio < 1 ? "gain: " : "loss: ")
        + Report.rounded(ratio)
        + " times the time"
        + (rangesOverlap ? ", but the ranges overlap" : "");
  }

  private static LongSummaryStatistics totals(List<Run> runs) {
    return runs.stream().mapToLong(Run::totalNanos).summaryStatistics();
  }
}
