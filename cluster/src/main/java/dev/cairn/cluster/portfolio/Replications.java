package dev.cairn.cluster.portfolio;

import dev.cairn.cluster.session.Session;
import dev.cairn.cluster.session.SharedFolder;
import dev.cairn.cluster.shipping.Workshop;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.explore.internal.run.Watchdog;
import dev.cairn.explore.internal.simulation.Experiment;
import dev.cairn.explore.internal.simulation.Series;
import dev.cairn.explore.internal.simulation.Trial;
import dev.cairn.explore.result.Simulation;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;

/**
 * Spreads the runs of a simulation over the tasks, in waves. A run's number decides its random
 * numbers, and the driver adds the runs in that order, so the figures are those of one machine.
 */
public final class Replications {
  /** Waves start with one run for each task and double up to this. */
  private static final int MOST_RUNS_PER_TASK = 64;

  /** The driver holds a whole wave, whatever its limit on results. */
  private static final long MOST_BYTES_PER_WAVE = 64 << 20;

  /** Spark's own figures on a task, which may hand in no more than one run. */
  private static final long BYTES_PER_TASK = 4096;

  private static final long BYTES_PER_ENTRY = 32;

  private record Finished(
      Simulation.Ending ending,
      double time,
      Map<String, Double> averages,
      Map<String, Long> firings,
      Series series,
      List<String> warnings)
      implements Serializable {
    static Finished of(Trial.Report report, Workshop workshop) {
      Simulation.Replication run = report.summary();
      return new Finished(
          run.ending(),
          run.time(),
          run.averages(),
          run.firings(),
          report.series(),
          workshop.forDriver(report.warnings()));
    }

    Trial.Report report() {
      return new Trial.Report(
          new Simulation.Replication(ending, time, averages, firings), series, warnings);
    }
  }

  /** The runs from one number up to another, dealt out to the tasks in turn. */
  private record Wave(Experiment experiment, int from, int to, int tasks, SharedFolder folder)
      implements Session.Task<Finished[]> {
    @Override
    public Finished[] run(int index, Workshop workshop) {
      BooleanSupplier stopped = folder.watchForStop();
      TaskContext task = TaskContext.get();
      return LongStream.iterate(from + index, number -> number < to, number -> number + tasks)
          .mapToObj(
              number ->
                  experiment.run(
                      (int) number,
                      workshop.problem(),
                      workshop.model(),
                      () -> !task.isInterrupted() && !stopped.getAsBoolean()))
          .takeWhile(Optional::isPresent)
          .map(report -> Finished.of(report.orElseThrow(), workshop))
          .toArray(Finished[]::new);
    }
  }

  private Replications() {}

  private static long bytesPerRun(ProblemDefinition problem) {
    return BYTES_PER_TASK
        + Series.bytesFor(problem.probes().size())
        + Stream.concat(
                problem.probes().stream().map(Formula::name),
                problem.rules().stream().map(RuleDefinition::name))
            .mapToLong(name -> name.length() + BYTES_PER_ENTRY)
            .sum();
  }

  public static void simulate(
      Session session,
      Experiment experiment,
      ProblemDefinition problem,
      Watchdog watchdog,
      Consumer<Trial.Report> reports) {
    // Half of the limit is a margin for the estimate, and for warnings.
    long mostRuns =
        Math.max(
            1, Math.min(session.resultLimit() / 2, MOST_BYTES_PER_WAVE) / bytesPerRun(problem));
    int done = 0;
    for (int runsPerTask = 1;
        done < experiment.runs();
        runsPerTask = Math.min(2 * runsPerTask, MOST_RUNS_PER_TASK)) {
      int size =
          (int)
              Math.min(
                  experiment.runs() - done,
                  Math.min(mostRuns, (long) runsPerTask * session.width()));
      int tasks = Math.min(size, session.width());
      List<Finished[]> hands =
          session.runEach(
              tasks,
              new Wave(experiment, done, done + size, tasks, session.folder()),
              watchdog::allowsWork);
      for (int i = 0; i < size; i++) {
        // Runs after a gap are dropped: keeping those that happened to finish would favour short
        // ones.
        if (hands.isEmpty() || i / tasks >= hands.get(i % tasks).length) {
          watchdog.allowsWork();
          return;
        }
        reports.accept(hands.get(i % tasks)[i / tasks].report());
      }
      done += size;
    }
  }
}
