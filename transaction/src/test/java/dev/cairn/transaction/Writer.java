package dev.cairn.transaction;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Another thread that writes again and again, until it is closed. */
final class Writer implements AutoCloseable {
  private final AtomicInteger rounds = new AtomicInteger();
  private final CompletableFuture<Void> work;
  private volatile boolean closed;

  Writer(Runnable round) {
    work =
        CompletableFuture.runAsync(
            () -> {
              while (!closed) {
                round.run();
                rounds.incrementAndGet();
                LockSupport.parkNanos(500_000);
              }
            },
            task -> new Thread(task).start());
  }

  /** Runs the task on another thread, and waits for it. */
  static void once(Runnable task) {
    CompletableFuture.runAsync(task, each -> new Thread(each).start()).join();
  }

  /** Throws what the thread threw, so that nobody waits for a round that never comes. */
  int rounds() {
    if (work.isDone()) {
      work.join();
    }
    return rounds.get();
  }

  /** Throws what the thread threw. */
  @Override
  public void close() {
    closed = true;
    work.join();
  }
}
