package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.result.Simulation;
import java.math.BigDecimal;
import java.math.MathContext;

/** The result of {@code simulate}, for people to read. */
public final class SimulationText {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private SimulationText() {}

  public static String of(Simulation simulation) {
    return (simulation.runs().isEmpty()
            ? "No run finished.\n"
            : probes(simulation) + "\n" + runs(simulation))
        + simulation.stoppedBy().map(reason -> Advice.after(reason) + "\n").orElse("");
  }

  private static String probes(Simulation simulation) {
    if (simulation.probes().isEmpty()) {
      return "The problem has no probe; to measure something, add a line: probe NAME: EXPRESSION;\n";
    }
    StringBuilder text = new StringBuilder("Time-weighted averages:\n\n");
    int width = simulation.probes().keySet().stream().mapToInt(String::length).max().orElseThrow();
    simulation
        .probes()
        .forEach(
            (name, estimate) ->
                text.append(
                    "  " + name + " ".repeat(width - name.length() + 2) + of(estimate) + "\n"));
    return text.toString();
  }

  private static String of(Simulation.Estimate estimate) {
    return rounded(estimate.mean())
        + (Double.isFinite(estimate.low())
            ? "  (95% interval " + rounded(estimate.low()) + " to " + rounded(estimate.high()) + ")"
            : "  (an interval needs more runs)");
  }

  private static String runs(Simulation simulation) {
    StringBuilder text =
        new StringBuilder(
            Texts.counted(simulation.runs().size(), "run")
                + " with "
                + Texts.counted(simulation.steps(), "step")
                + " in "
                + ResultText.time(simulation.elapsed())
                + ".\n");
    simulation
        .endings()
        .forEach(
            (ending, count) -> {
              if (count > 0) {
                text.append(Texts.counted(count, "run") + " ended at " + causeOf(ending) + ".\n");
              }
            });
    return text.toString();
  }

  private static String causeOf(Simulation.Ending ending) {
    return switch (ending) {
      case MAX_STEPS -> "the limit on steps (--max-steps)";
      case UNTIL -> "the limit on simulated time (--until)";
      case DEADLOCK -> "a deadlock, where nothing could fire any more";
    };
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
