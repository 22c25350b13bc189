package dev.cairn.explore.internal.parallel;

import dev.cairn.matcher.internal.limit.DeepStack;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Some threads, which a failure of one halts. None outlives {@link #close}. */
public final class Workers implements AutoCloseable {
  private final ExecutorService threads;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean halted;

  public Workers(int size) {
    threads =
        Executors.newFixedThreadPool(
            size,
            task -> {
              Thread thread = DeepStack.thread(task, "cairn-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Tasks ask this often, and end when it holds. */
  public boolean isHalted() {
    return halted;
  }

  public void halt() {
    halted = true;
  }

  public <T> Future<T> submit(Supplier<T> task) {
    return threads.submit(
        () -> {
          try {
            return task.get();
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            halted = true;
            throw thrown;
          }
        });
  }

  /**
   * Waits a while for a task, and tells whether it is done. Rethrows the first failure of any task.
   */
  public boolean await(Future<?> task, long millis) {
    try {
      task.get(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException unfinished) {
      rethrowFailure();
    }
    boolean done = task.isDone();
    rethrowFailure();
    return done;
  }

  /** Returns the result of a task for which {@link #await} held. */
  public <T> T resultOf(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException impossible) {
      throw new IllegalStateException("The task is not done", impossible);
    }
  }

  private void rethrowFailure() {
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  @Override
  public void close() {
    halted = true;
    threads.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!threads.isTerminated()) {
      try {
        threads.awaitTermination(1, TimeUnit.SECONDS);
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
