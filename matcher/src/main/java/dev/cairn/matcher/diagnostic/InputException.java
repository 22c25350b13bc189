package dev.cairn.matcher.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * A fault in a user's problem, model or plan. The message is ready to show as it is. As thread-safe
 * as any exception.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int WIDEST_EXCERPT = 160;

  private final Position position;
  private final String reason;

  /** Reports a fault; the reason says what is wrong and, where that is known, what to do. */
  public InputException(Position position, String reason) {
    this(position, reason, null);
  }

  /** Reports a fault that another exception revealed. */
  public InputException(Position position, String reason, @Nullable Throwable cause) {
    super(position + ": " + reason + excerpt(position), cause);
    this.position = position;
    this.reason = reason;
  }

  /** Returns where the fault is. */
  public Position position() {
    return position;
  }

  /** Returns the message without the position and the source line. */
  public String reason() {
    return reason;
  }

  private static String excerpt(Position position) {
    String line = position.sourceLine().replace('\t', ' ');
    if (line.isBlank()) {
      return "";
    }
    int caret = Math.min(position.column() - 1, line.length());
    int start = line.length() > WIDEST_EXCERPT ? Math.max(0, caret - WIDEST_EXCERPT / 2) : 0;
    String shown =
        "\n    " + line.substring(start, Math.min(line.length(), start + WIDEST_EXCERPT));
    return caret < 0 ? shown : shown + "\n    " + " ".repeat(caret - start) + "^";
  }
}
