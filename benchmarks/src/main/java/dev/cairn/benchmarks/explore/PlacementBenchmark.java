package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.example.datacenter.DatacenterGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times plans for data centres and clusters, with no strategy flag and no heuristic. */
public final class PlacementBenchmark {
  private static final Path MAINTENANCE = Path.of("cloud-example/problems/maintenance");
  private static final Path SCRATCH = Path.of("benchmarks/target");
  private static final Path PODS = Launch.DATA.resolveSibling("problems/pods");
  private static final Path CLUSTERS = Launch.DATA.resolve("pods");

  private PlacementBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path blind = maintenanceWithNoHeuristic();
    Report.table("With no heuristic", "Job", "Options", "Result", "Seconds");
    measure("Maintenance, large.xmi", "2g", blind, MAINTENANCE.resolve("large.xmi"), "");
    measure("Maintenance, 2,000 hosts", "2g", blind, datacenter(2_000), "");
    measure("Maintenance, 20,000 hosts", "4g", blind, datacenter(20_000), "");
    Path upgrade = Path.of("cloud-example/problems/upgrade/upgrade.cairn");
    measure("Upgrade, 5 services", "2g", upgrade, upgrade.resolveSibling("five.xmi"), "");
    measure(
        "Upgrade, 200 services", "2g", upgrade, upgrade.resolveSibling("large.xmi"), " --first");
    if (Files.exists(CLUSTERS)) {
      for (String size : List.of("20-60", "20-90", "200-60", "200-90", "1000-60", "1000-90")) {
        cluster("drain", size, " --first");
        cluster("drain", size, " --timeout 20s");
      }
      cluster("drain", "too-full", "");
      cluster("drain", "frozen", "");
      cluster("shrink", "20-60", " --timeout 20s");
      cluster("shrink", "200-60", " --timeout 20s");
    }
  }

  private static Path maintenanceWithNoHeuristic() throws IOException {
    String text = Files.readString(MAINTENANCE.resolve("maintenance.cairn"));
    return Files.writeString(
        SCRATCH.resolve("maintenance.cairn"),
        text.substring(0, text.indexOf("heuristic:"))
            .replace("import \"", "import \"../../" + MAINTENANCE + "/"));
  }

  private static Path datacenter(int hosts) {
    Path file = SCRATCH.resolve("datacenter-" + hosts + ".xmi");
    DatacenterGenerator.main(new String[] {String.valueOf(hosts), "1", file.toString()});
    return file;
  }

  private static void cluster(String job, String size, String options) {
    String name = job + "-" + size;
    measure(name, "2g", PODS.resolve(job + ".cairn"), CLUSTERS.resolve(name + ".xmi"), options);
  }

  private static void measure(String job, String heap, Path problem, Path model, String options) {
    Launch run = Launch.search(heap, problem + " -m " + model + options);
    String steps = run.has("length") ? run.field("length") + " steps, " : "";
    String nodes = run.has("nodes") ? run.field("nodes") + " nodes, " : "";
    Report.row(
        job, options.strip(), nodes + steps + run.field("status"), Report.rounded(run.seconds()));
  }
}
