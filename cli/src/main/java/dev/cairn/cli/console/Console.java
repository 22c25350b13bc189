package dev.cairn.cli.console;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/** A command's link to its user: two UTF-8 streams, and the wish to stop. */
public final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;
  private volatile boolean stopsCleanly;
  private volatile boolean interrupted;

  /** Progress is for when standard error is a terminal. */
  public Console(OutputStream out, OutputStream err, boolean showsProgress) {
    this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.showsProgress = showsProgress;
  }

  /** Returns the stream for results. */
  public PrintWriter out() {
    return out;
  }

  /** Returns the stream for all else. */
  public PrintWriter err() {
    return err;
  }

  public void error(String message) {
    tell("cairn: " + message);
  }

  public void warn(String message) {
    tell("warning: " + message);
  }

  /** Writes a line to standard error, after the results so far. */
  public void tell(String line) {
    out.flush();
    err.println(line);
  }

  /** Starts a line on standard error that is rewritten in place, if that is a terminal. */
  public ProgressLine progressLine() {
    return new ProgressLine(showsProgress ? err : new PrintWriter(Writer.nullWriter()));
  }

  /** Returns whether the user wants to stop. The caller promises to ask often, and then to end. */
  public BooleanSupplier watchForInterrupt() {
    stopsCleanly = true;
    return () -> interrupted;
  }

  /** Asks the command to stop, and tells whether it is one that listens. */
  public boolean interrupt() {
    interrupted = true;
    return stopsCleanly;
  }
}
