package dev.cairn.cluster.session;

import dev.cairn.cli.console.Console;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;

/** Waits for the executors of a new application, since their number decides how work is split. */
final class Arrival {
  private static final String PATIENCE = "spark.cairn.executorWait";
  private static final Duration POLL = Duration.ofMillis(100);

  /** Executors start together, so after this long without a new one, all are taken to be there. */
  private static final Duration LULL = Duration.ofSeconds(2);

  private Arrival() {}

  static void await(JavaSparkContext context, Console console) {
    if (context.isLocal()
        || context.getConf().getBoolean("spark.dynamicAllocation.enabled", false)) {
      return;
    }
    long seconds = context.getConf().getTimeAsSeconds(PATIENCE, "120s");
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    BooleanSupplier interrupted = console.watchForInterrupt();
    int known = 0;
    while (System.nanoTime() - deadline < 0
        && !interrupted.getAsBoolean()
        && !context.sc().isStopped()) {
      // The driver is in the list too.
      int executors = context.sc().statusTracker().getExecutorInfos().length - 1;
      if (executors > known) {
        known = executors;
        deadline = System.nanoTime() + LULL.toNanos();
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
    if (context.sc().isStopped()) {
      throw new InputException(
          Position.of(context.master()),
          "the master ended the application before it began; check that it runs Spark "
              + context.version()
              + ", and see its log");
    }
    if (known == 0 && !interrupted.getAsBoolean()) {
      throw new InputException(
          Position.of(context.master()),
          "no executor started within "
              + seconds
              + " s; check that workers have free cores and memory and can reach this machine, or raise "
              + PATIENCE);
    }
  }
}
