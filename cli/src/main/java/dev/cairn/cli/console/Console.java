package dev.cairn.cli.console;

import dev.cairn.matcher.internal.io.EscapingWriter;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A command's link to its user: two UTF-8 streams, and the wish to stop. */
public final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final PrintWriter progress;
  private volatile boolean stopsCleanly;
  private volatile boolean interrupted;

  /** Progress is for when standard error is a terminal. */
  public Console(OutputStream out, OutputStream err, boolean showsProgress) {
    Writer terminal = new OutputStreamWriter(err, StandardCharsets.UTF_8);
    this.out =
        new PrintWriter(
            new EscapingWriter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                Console::escape));
    this.err = new PrintWriter(new EscapingWriter(terminal, Console::escape), true);
    progress = new PrintWriter(showsProgress ? terminal : Writer.nullWriter());
  }

  /** Text from a file must not steer the terminal. JSON reads these escapes too. */
  private static @Nullable String escape(int character) {
    boolean isLayout =
        character == '\n' || character == '\t' || System.lineSeparator().indexOf(character) >= 0;
    return Character.isISOControl(character) && !isLayout
        ? "\\u" + HexFormat.of().toHexDigits((char) character)
        : null;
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
    return new ProgressLine(progress);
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
