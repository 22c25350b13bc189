package dev.cairn.matcher.internal.parallel;

/** Waits through interrupts, which the single-threaded engine ignores too. */
final class Waits {
  /** Blocks, and can be started again. */
  interface Wait {
    void run() throws InterruptedException;
  }

  private Waits() {}

  /** Waits to the end, and leaves an interrupt set for the caller. */
  static void uninterruptibly(Wait wait) {
    boolean interrupted = false;
    boolean done = false;
    while (!done) {
      try {
        wait.run();
        done = true;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
