package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.format.Csv;
import dev.cairn.dse.internal.format.PlanText;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.Result;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The files of {@code explore --out}. */
public final class ResultFiles {
  private static final String NAMES =
      "result\\.json|report\\.html|front\\.csv|plan-\\d+\\.(json|txt|csv)|model-\\d+(\\.\\d+)?\\.(xmi|uml|xml|pnml|ya?ml|json|emf)";

  /** However late it is, the files of a dozen small plans are written in this time. */
  private static final Duration LEAST_TIME = Duration.ofMillis(300);

  private ResultFiles() {}

  /** Checks, before the search, that the results can go to this folder. */
  public static OutputFolder folder(Path path, OutputGuard guard) {
    return new OutputFolder(path, NAMES, guard);
  }

  /** Writes all files; those of the plans after the best, only while there is time. */
  public static void write(
      Result result,
      LoadedModel model,
      Supplier<String> report,
      OutputFolder folder,
      Deadline deadline,
      Consumer<String> warnings) {
    List<Plan> plans = result.solutions();
    folder.write("result.json", ResultJson.of(result)::writeTo);
    if (!plans.isEmpty()) {
      writePlan(plans.get(0), 1, model, folder, warnings);
    }
    if (result.best().filter(plan -> plan.objectives().size() > 1).isPresent()) {
      folder.write("front.csv", out -> out.write(front(plans).toString()));
    }
    BooleanSupplier isLate = deadline.ending(Overtime.SAVING, LEAST_TIME);
    for (int number = 2; number <= plans.size(); number++) {
      if (isLate.getAsBoolean()) {
        warnings.accept(
            "the time ran out, so the plans from number "
                + number
                + " on have no files of their own; result.json has them");
        break;
      }
      writePlan(plans.get(number - 1), number, model, folder, warnings);
    }
    folder.write("report.html", out -> out.write(report.get()));
  }

  private static void writePlan(
      Plan plan, int number, LoadedModel model, OutputFolder folder, Consumer<String> warnings) {
    folder.write("plan-" + number + ".json", ResultJson.of(plan)::writeTo);
    folder.write(
        "plan-" + number + ".txt",
        out -> {
          out.write(ResultText.summary(plan));
          PlanText.numbered(plan.steps(), out);
        });
    folder.write("plan-" + number + ".csv", out -> PlanText.table(plan.steps(), out));
    for (String extension : model.resultExtensions()) {
      String name = "model-" + number + "." + extension;
      folder.save(name, () -> model.saveAfter(plan, folder.resolve(name), warnings));
    }
  }

  private static Csv front(List<Plan> plans) {
    List<String> header = new ArrayList<>(List.of("plan"));
    header.addAll(plans.get(0).objectives().keySet());
    header.addAll(List.of("plan length", "plan cost"));
    Csv table = new Csv().row(header);
    int number = 0;
    for (Plan plan : plans) {
      List<Number> row = new ArrayList<>(List.of(++number));
      plan.exactObjectives().values().forEach(value -> row.add(Texts.exact(value)));
      row.add(plan.length());
      row.add(Texts.number(plan.cost()));
      table.row(row);
    }
    return table;
  }
}
