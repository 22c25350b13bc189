package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.format.PlanText;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Explanation;
import dev.cairn.explore.result.Progress;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.Status;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** What searches report, for people to read. */
public final class ResultText {
  private ResultText() {}

  /** Prints the result. Once it is late, the plans after the best are only summed up. */
  public static void print(Result result, PrintWriter out, BooleanSupplier isLate) {
    out.print(verdict(result) + "\n");
    List<Plan> plans = result.solutions();
    boolean listsSteps = true;
    for (int i = 0; i < plans.size(); i++) {
      if (i > 0 && listsSteps && isLate.getAsBoolean()) {
        listsSteps = false;
        out.print("\nThe time ran out, so the steps of the remaining plans are not listed.\n");
      }
      out.print(
          (listsSteps ? "\n" : "")
              + (plans.size() == 1 ? "Plan: " : "Plan " + (i + 1) + ": ")
              + summary(plans.get(i)));
      if (listsSteps) {
        PlanText.numbered(plans.get(i).steps(), out);
      }
    }
    result
        .explanation()
        .map(Explanation::toString)
        .filter(text -> !text.isEmpty())
        .ifPresent(
            text ->
                out.print(
                    text.lines()
                        .map(Texts::oneLine)
                        .collect(Collectors.joining("\n", "\n", "\n"))));
    out.print(
        "\nStrategy "
            + result.strategy()
            + ": "
            + work(result.statistics())
            + ".\n"
            + advice(result));
    out.flush();
  }

  static String summary(Plan plan) {
    return PlanText.summary(
            plan.steps(), plan.cost(), plan.exactObjectives(), plan.expectedDurations())
        + "\n";
  }

  public static String of(StateCount count) {
    return (count.complete() ? "Complete: " : "Incomplete: at least ")
        + Texts.counted(count.states(), "state")
        + ".\n\n"
        + "  activations  "
        + Texts.grouped(count.activations())
        + "\n"
        + "  deadlocks    "
        + Texts.grouped(count.deadlocks())
        + "\n"
        + "  depth        "
        + count.depth()
        + "\n"
        + "  per depth    "
        + perDepth(count.perDepth())
        + "\n\n"
        + Texts.counted(count.statistics().firings(), "firing")
        + " in "
        + time(count.statistics().time())
        + ".\n"
        + count.stoppedBy().map(reason -> Advice.after(reason) + "\n").orElse("");
  }

  public static String of(Progress progress) {
    OptionalDouble best = progress.best();
    return progress.strategy()
        + ": "
        + work(progress.statistics())
        + ", depth "
        + progress.depth()
        + (best.isPresent() ? ", best " + Texts.number(best.getAsDouble()) : "");
  }

  private static String verdict(Result result) {
    boolean several = result.solutions().size() > 1;
    String found = "found " + Texts.counted(result.solutions().size(), "plan");
    if (result.best().filter(plan -> plan.objectives().size() > 1).isPresent()) {
      return result.status() == Status.OPTIMAL
          ? "Status: optimal. Cairn "
              + found
              + " and proved that this is the whole Pareto front: no plan is better in one objective without being worse in another."
          : "Status: solved. Cairn "
              + found
              + " on the best Pareto front that it saw; the true front may be better, or have more points.";
    }
    return switch (result.status()) {
      case OPTIMAL ->
          "Status: optimal. Cairn "
              + found
              + " and proved that none is better"
              + (several ? " than the first." : ".");
      case SOLVED -> "Status: solved. Cairn " + found + "; a better one may exist." + gap(result);
      case INFEASIBLE -> "Status: infeasible. Cairn proved that there is no plan.";
      case UNKNOWN -> "Status: unknown. Cairn found no plan, but one may exist." + gap(result);
    };
  }

  private static String gap(Result result) {
    double bound = result.statistics().bound().orElse(0);
    if (bound == 0) {
      return "";
    }
    return "\nNo plan costs less than "
        + Texts.number(bound)
        + result
            .best()
            .map(
                plan ->
                    "; the gap is "
                        + Texts.number(Math.ceil(1000 * (plan.cost() - bound) / plan.cost()) / 10)
                        + "% of the best plan's cost.")
            .orElse(".");
  }

  private static String advice(Result result) {
    String limit = result.stoppedBy().map(reason -> Advice.after(reason) + "\n").orElse("");
    if (result
        .best()
        .filter(plan -> plan.length() == 0 && plan.objectives().isEmpty())
        .isPresent()) {
      return limit
          + "The input model needs no step; if it should, look for a missing or misspelt goal.\n";
    }
    if (result.status() != Status.UNKNOWN) {
      return limit;
    }
    return result.stoppedBy().isPresent()
        ? limit + "Another --strategy may find a plan sooner.\n"
        : "This strategy does not cover the whole space; try another --seed, or --strategy bfs.\n";
  }

  private static String perDepth(List<Long> counts) {
    int most = 40;
    String shown =
        counts.stream().limit(most).map(String::valueOf).collect(Collectors.joining(" "));
    return counts.isEmpty()
        ? "none"
        : shown + (counts.size() > most ? " ... (--json lists all)" : "");
  }

  private static String work(Statistics statistics) {
    return Texts.counted(statistics.states(), "state")
        + " and "
        + Texts.counted(statistics.firings(), "firing")
        + " in "
        + time(statistics.time());
  }

  static String time(Duration time) {
    long millis = time.toMillis();
    return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis % 1000 / 100 + " s";
  }
}
