package dev.cairn.cli.console;

/** How a command ends. */
public enum ExitCode {
  DONE(0, "Done: a solution found, a count complete, a plan or model valid"),
  NO(1, "The answer is no: proved infeasible, a plan that fails, a model with errors"),
  BAD_INPUT(2, "Bad input or usage"),
  NO_ANSWER(3, "A limit, an interrupt or an incomplete strategy left no answer"),
  FAULT(4, "A fault in Cairn, or a failed self-check");

  private final int number;
  private final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  public int number() {
    return number;
  }

  public String meaning() {
    return meaning;
  }
}
