package dev.cairn.cli.output;

import dev.cairn.dse.Plan;
import dev.cairn.dse.PlanFiles;
import dev.cairn.dse.internal.format.Csv;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.explore.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The files of {@code explore --out}. */
public final class ResultFiles {
  private static final String NAMES =
      "result\\.json|report\\.html|front\\.csv|plan-\\d+\\.(json|txt|csv)|model-\\d+(\\.\\d+)?\\.xmi";

  private ResultFiles() {}

  /** Checks, before the search, that the results can go to this folder. */
  public static OutputFolder folder(Path path, OutputGuard guard) {
    return new OutputFolder(path, NAMES, guard);
  }

  public static void write(
      Result result,
      LoadedModel model,
      Supplier<String> report,
      OutputFolder folder,
      Consumer<String> warnings) {
    int number = 0;
    for (Plan plan : result.solutions()) {
      number++;
      folder.write("plan-" + number + ".json", PlanFiles.toJson(plan));
      folder.write("plan-" + number + ".txt", PlanFiles.toText(plan));
      folder.write("plan-" + number + ".csv", PlanFiles.toCsv(plan));
      model
          .saveAfter(plan, folder.resolve("model-" + number + ".xmi"), warnings)
          .forEach(folder::adopt);
    }
    if (result.best().filter(plan -> plan.objectives().size() > 1).isPresent()) {
      folder.write("front.csv", front(result.solutions()).toString());
    }
    folder.write("report.html", report.get());
    // Last, so that a new result.json means that the rest is there.
    folder.write("result.json", ResultJson.of(result).toString());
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
