package dev.cairn.cli.console;

import java.io.PrintWriter;

/** One line of a terminal that shows how a long job is doing. Closing it wipes it. */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 400_000_000;
  private static final int WIDEST = 79;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private final long start = System.nanoTime();
  private boolean shown;

  ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  /** Replaces the text. A job that ends at once shows none. */
  public synchronized void show(String text) {
    if (System.nanoTime() - start >= QUIET_NANOS) {
      terminal.append(WIPE).append(text, 0, Math.min(text.length(), WIDEST)).flush();
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      terminal.append(WIPE).flush();
    }
  }
}
