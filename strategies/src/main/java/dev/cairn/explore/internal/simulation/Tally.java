package dev.cairn.explore.internal.simulation;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.explore.result.Simulation;
import dev.cairn.explore.result.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.statistics.distribution.TDistribution;

/** Sums up finished runs. Given in the order of their numbers, they always give the same result. */
public final class Tally {
  private static final double CONFIDENCE = 0.95;

  private final List<String> probes;
  private final List<Simulation.Replication> runs = new ArrayList<>();
  private final Series series;
  private final Set<String> warnings = new LinkedHashSet<>();

  public Tally(ProblemDefinition problem) {
    probes = problem.probes().stream().map(Formula::name).toList();
    series = new Series(probes.size());
  }

  /** Adds a run, and returns how many there are. */
  public int add(Trial.Report report) {
    runs.add(report.summary());
    series.merge(report.series());
    warnings.addAll(report.warnings());
    if (report.summary().time() == 0) {
      warnings.add(
          "no time passed in a run, so its probes give the values of its last state; a rule without a 'delay' fires at once");
    }
    return runs.size();
  }

  public Simulation result(long seed, Optional<StopReason> stoppedBy, Duration elapsed) {
    Map<String, Simulation.Estimate> estimates = new LinkedHashMap<>();
    for (int i = 0; i < probes.size() && !runs.isEmpty(); i++) {
      estimates.put(probes.get(i), estimate(i));
    }
    return new Simulation(
        List.copyOf(runs),
        Collections.unmodifiableMap(estimates),
        seed,
        stoppedBy,
        elapsed,
        List.copyOf(warnings));
  }

  private Simulation.Estimate estimate(int probe) {
    double[] samples =
        runs.stream()
            .mapToDouble(run -> requireNonNull(run.averages().get(probes.get(probe))))
            .toArray();
    double mean = Arrays.stream(samples).average().orElseThrow();
    double halfWidth = Double.POSITIVE_INFINITY;
    if (samples.length > 1) {
      double variance =
          Arrays.stream(samples).map(sample -> (sample - mean) * (sample - mean)).sum()
              / (samples.length - 1);
      halfWidth =
          TDistribution.of(samples.length - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
              * Math.sqrt(variance / samples.length);
    }
    return new Simulation.Estimate(mean, mean - halfWidth, mean + halfWidth, series.points(probe));
  }
}
