package dev.cairn.explore.result;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outcome of a stochastic simulation. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param runs the runs that finished; one that was stopped on the way is left out
 * @param probes by name, as declared; empty if no run finished
 * @param stoppedBy why there are fewer runs than were asked for, if so
 * @param elapsed the real time that it took
 * @param warnings about expressions that failed in patterns, and runs in which no time passed
 */
public record Simulation(
    List<Replication> runs,
    Map<String, Estimate> probes,
    long seed,
    Optional<StopReason> stoppedBy,
    Duration elapsed,
    List<String> warnings) {

  /** Returns the number of steps in all runs together. */
  public long steps() {
    return runs.stream().mapToLong(Replication::steps).sum();
  }

  /** Returns how often each rule fired in all runs together. */
  public Map<String, Long> firings() {
    Map<String, Long> total = new LinkedHashMap<>();
    runs.forEach(
        run -> run.firings().forEach((rule, count) -> total.merge(rule, count, Long::sum)));
    return Collections.unmodifiableMap(total);
  }

  /** Returns how many runs ended for each reason. */
  public Map<Ending, Long> endings() {
    Map<Ending, Long> counts = new EnumMap<>(Ending.class);
    for (Ending ending : Ending.values()) {
      counts.put(ending, runs.stream().filter(run -> run.ending() == ending).count());
    }
    return Collections.unmodifiableMap(counts);
  }

  /**
   * Why a run ended. Thread-safe.
   *
   * <p>It may gain constants, so give a switch on it a default.
   */
  public enum Ending {
    /** It made as many steps as it may. */
    MAX_STEPS,
    /** It reached the limit on simulated time. */
    UNTIL,
    /** Nothing could fire any more. */
    DEADLOCK
  }

  /**
   * One run. Immutable and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   *
   * @param time the simulated time that it covers
   * @param averages of each probe, weighted by time
   * @param firings of each rule
   */
  public record Replication(
      Ending ending, double time, Map<String, Double> averages, Map<String, Long> firings) {
    /** Returns the number of firings of all rules. */
    public long steps() {
      return firings.values().stream().mapToLong(Long::longValue).sum();
    }
  }

  /**
   * The mean over the runs of a probe's time-weighted average, with its 95% Student interval. After
   * one run the interval is infinite. Immutable and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   *
   * @param series the probe over time, in at most 256 points
   */
  public record Estimate(double mean, double low, double high, List<Point> series) {}

  /**
   * A probe's average over a short span around a time, in the runs that lasted so long. Immutable
   * and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   */
  public record Point(double time, double value) {}
}
