package dev.cairn.cli.output;

import dev.cairn.explore.result.StopReason;

/** What to try when a limit has ended a run. */
public final class Advice {
  public static final String MORE_MEMORY =
      "give Java a larger heap, for example with CAIRN_OPTS=-Xmx8g";

  private Advice() {}

  static String after(StopReason reason) {
    return switch (reason) {
      case TIMEOUT -> "The time ran out; to go further, raise --timeout.";
      case MAX_DEPTH -> "Paths were cut at the depth limit; to go further, raise --max-depth.";
      case MAX_STATES -> "The limit on states was reached; to go further, raise --max-states.";
      case INTERRUPT -> "The run was interrupted.";
      case MEMORY ->
          "The memory ran out; "
              + MORE_MEMORY
              + ". If the rules can add objects without end, bound them with a constraint.";
    };
  }
}
