package dev.cairn.cluster.session;

import static java.util.Objects.requireNonNull;

import dev.cairn.cli.cluster.Connector;
import dev.cairn.cli.console.Console;
import dev.cairn.cluster.shipping.Attempt;
import dev.cairn.cluster.shipping.Shipment;
import dev.cairn.cluster.shipping.Workshop;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** One Spark application, whose executors have the problem and the model. For one thread. */
public final class Session implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long tasks may take to hand in their results once they are asked to end. */
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(20);

  /** The work of one of several tasks, on an executor. */
  public interface Task<T extends Serializable> extends Serializable {
    T run(int index, Workshop workshop);
  }

  private final JavaSparkContext context;
  private final Console console;
  private final Broadcast<Shipment> shipment;
  private final SharedFolder folder;
  private final int width;

  private Session(
      JavaSparkContext context, Connector.Request request, Shipment inputs, Console console) {
    this.context = context;
    this.console = console;
    Arrival.await(context, console);
    width = Objects.requireNonNullElseGet(request.tasks(), context::defaultParallelism);
    shipment = context.broadcast(inputs);
    folder =
        SharedFolder.create(
            context,
            Objects.requireNonNullElseGet(
                request.checkpoints(),
                () ->
                    context.getConf().get("spark.checkpoint.dir", SparkFiles.getRootDirectory())));
  }

  /** Connects, and has the executors load the inputs. An interrupt cuts that short. */
  public static Session open(Connector.Request request, Console console) {
    Shipment inputs = new Shipment(request);
    JavaSparkContext context = Contexts.start(request.master());
    Session session = null;
    try {
      session = new Session(context, request, inputs, console);
      session.greet();
      return session;
    } catch (RuntimeException failure) {
      if (session == null) {
        context.close();
      } else {
        session.close();
      }
      throw failure;
    }
  }

  /** Returns the number of tasks that share a piece of work. */
  public int width() {
    return width;
  }

  /** Returns how many bytes the tasks of one job may hand in. */
  public long resultLimit() {
    long limit = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return limit > 0 ? limit : Long.MAX_VALUE;
  }

  public Broadcast<Shipment> shipment() {
    return shipment;
  }

  public SharedFolder folder() {
    return folder;
  }

  /** Returns a data set with one partition for each task, which holds its index. */
  public JavaRDD<Integer> indexes(int count) {
    return context.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  /**
   * Runs tasks, and returns their results in order. Once the condition fails, they get the signal
   * to stop; if they then take too long, there are no results.
   */
  public <T extends Serializable> List<T> runEach(
      int count, Task<T> task, BooleanSupplier mayGoOn) {
    Broadcast<Shipment> inputs = shipment;
    SharedFolder signals = folder;
    JavaRDD<Attempt<T>> attempts =
        indexes(count)
            .map(
                index -> {
                  Workshop workshop = inputs.value().workshop();
                  Attempt<T> attempt = workshop.attempt(() -> task.run(index, workshop));
                  if (!(attempt instanceof Attempt.Done)) {
                    signals.signalStop();
                  }
                  return attempt;
                });
    return await(attempts::collect, withGrace(mayGoOn)).orElse(List.of()).stream()
        .map(Attempt::get)
        .toList();
  }

  /**
   * Writes a data set to the shared folder, from where it is read from then on. Call it in a job.
   */
  public <T> JavaRDD<T> checkpoint(JavaRDD<T> data) {
    data.checkpoint();
    // Spark writes a checkpoint after the first action. One on no partition computes nothing twice.
    data.collectPartitions(new int[0]);
    return data;
  }

  /** Removes the checkpoint of a data set that is of no more use. */
  public void discard(JavaRDD<?> data) {
    if (data.isCheckpointed()) {
      folder.remove(data.getCheckpointFile().get());
    }
  }

  /**
   * Runs Spark actions while the condition holds. Returns nothing, and cancels them, if it fails.
   */
  public <T> Optional<T> await(Supplier<T> job, BooleanSupplier mayGoOn) {
    if (!mayGoOn.getAsBoolean()) {
      return Optional.empty();
    }
    FutureTask<T> result = new FutureTask<>(job::get);
    Thread runner = new Thread(result, "cairn-spark-job");
    runner.setDaemon(true);
    runner.start();
    try {
      do {
        runner.join(POLL_MILLIS);
      } while (!result.isDone() && mayGoOn.getAsBoolean());
      if (result.isDone()) {
        return Optional.of(result.get());
      }
    } catch (ExecutionException failure) {
      // Ctrl-C in a terminal also ends the executors of a local cluster.
      if (!console.watchForInterrupt().getAsBoolean()) {
        throw new InputException(
            Position.of(context.master()),
            "the cluster gave up: "
                + firstLine(requireNonNull(failure.getCause()))
                + "; see the executors' logs, or run with CAIRN_OPTS=-Dcairn.spark.log=warn",
            failure);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    result.cancel(true);
    if (!context.sc().isStopped()) {
      context.cancelAllJobs();
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    context.close();
    try {
      folder.remove(folder.path());
    } catch (UncheckedIOException failure) {
      console.warn("cannot remove the checkpoints in " + folder.path() + ": " + firstLine(failure));
    }
  }

  static String firstLine(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  private BooleanSupplier withGrace(BooleanSupplier mayGoOn) {
    return new BooleanSupplier() {
      private OptionalLong signalledAt = OptionalLong.empty();

      @Override
      public boolean getAsBoolean() {
        if (signalledAt.isEmpty() && !mayGoOn.getAsBoolean()) {
          folder.signalStop();
          signalledAt = OptionalLong.of(System.nanoTime());
        }
        return signalledAt.isEmpty() || System.nanoTime() - signalledAt.getAsLong() < GRACE_NANOS;
      }
    };
  }

  private void greet() {
    Broadcast<Shipment> inputs = shipment;
    SharedFolder shared = folder;
    JavaRDD<Boolean> seesFolder =
        indexes(width)
            .map(
                index -> {
                  inputs.value().workshop();
                  return shared.isVisible();
                });
    BooleanSupplier interrupted = console.watchForInterrupt();
    if (await(seesFolder::collect, () -> !interrupted.getAsBoolean())
        .orElse(List.of())
        .contains(false)) {
      throw new InputException(
          Position.of("--checkpoints"),
          "the executors cannot see " + folder.path() + "; name a folder that all machines share");
    }
  }
}
