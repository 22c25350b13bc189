package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.example.datacenter.DatacenterGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Plans the maintenance of three data centres in waves, and checks each plan, as whole commands.
 */
public final class WavesBenchmark {
  private static final String SITES = "cloud-example/problems/maintenance/";
  private static final String PROBLEM = SITES + "maintenance.cairn";

  private WavesBenchmark() {}

  /** Takes the folder for the results, where the report of the largest stays. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    String generated = folder.resolve("2000.xmi").toString();
    DatacenterGenerator.main(new String[] {"2000", "1", generated});
    Launch.cairn("1g", "explore " + PROBLEM);
    Report.table("Waves", "Model", "Steps", "Bound", "Waves", "explore (s)", "replay (s)");
    for (String model : List.of(SITES + "medium.xmi", SITES + "large.xmi", generated)) {
      String input = PROBLEM + " -m " + model;
      Launch planning = Launch.cairn("2g", "explore " + input + " --waves");
      Launch.cairn("2g", "explore " + input + " --waves --out " + folder.resolve("result"));
      Launch check =
          Launch.cairn("2g", "replay " + input + " " + folder.resolve("result/plan-1.json"));
      Report.row(
          Path.of(model).getFileName(),
          planning.field("length"),
          planning.field("bound"),
          planning.field("waves"),
          Report.rounded(planning.seconds()),
          Report.rounded(check.seconds()));
    }
  }
}
