package dev.cairn.matcher.internal.limit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Threads with room for deep recursion. Stack that is not used takes no memory. */
public final class DeepStack {
  private static final long BYTES = 64L << 20;

  private DeepStack() {}

  /** Returns a thread that is not yet started. */
  public static Thread thread(Runnable task, String name) {
    return new Thread(null, task, name, BYTES);
  }

  /** Runs the task on such a thread, waits for it, and throws what it throws. */
  public static void run(Runnable task) {
    try {
      CompletableFuture.runAsync(task, job -> thread(job, "cairn").start()).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
