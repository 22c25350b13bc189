package dev.cairn.benchmarks.simulation;

import dev.cairn.benchmarks.Report;
import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.internal.run.Watchdog;
import dev.cairn.explore.internal.simulation.Horizon;
import dev.cairn.explore.internal.simulation.Trial;
import dev.cairn.explore.result.Simulation;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * One simulation run, in CPU time of its thread, which leaves out the compiler and the collector.
 *
 * @param setUpNanos for reading the model and matching it the first time
 * @param stepNanos for the steps
 * @param summary empty if the run was given up
 */
record TimedRun(long setUpNanos, long stepNanos, Optional<Simulation.Replication> summary) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  static TimedRun of(
      Problem problem, Function<EPackage, Resource> generator, NetworkOptions options, long steps) {
    Resource model =
        generator.apply(problem.internal().compiled().definition().metamodels().get(0));
    ProblemDefinition definition = problem.internal().fittedTo(model);
    Watchdog watchdog = new Watchdog(PATIENCE, () -> false);
    long[] firstStep = {0};
    long start = THREADS.getCurrentThreadCpuTime();
    Optional<Trial.Report> report =
        new Trial(Spaces.forSearch(definition, model, options), Horizon.ofSteps(steps), 1, 0)
            .run(
                () -> {
                  if (firstStep[0] == 0) {
                    firstStep[0] = THREADS.getCurrentThreadCpuTime();
                  }
                  return watchdog.allowsStep();
                });
    long end = THREADS.getCurrentThreadCpuTime();
    Optional<Simulation.Replication> summary = report.map(Trial.Report::summary);
    if (summary.filter(run -> run.steps() < steps).isPresent()) {
      throw new IllegalStateException("The run ended early: " + summary.get());
    }
    return new TimedRun(firstStep[0] - start, end - firstStep[0], summary);
  }

  String totalMillis() {
    return (summary.isEmpty() ? "over " : "") + Report.millis((double) setUpNanos + stepNanos);
  }
}
