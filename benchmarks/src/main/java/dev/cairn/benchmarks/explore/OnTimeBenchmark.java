package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import java.util.List;

/** How long after its timeout a whole process ends, beside one that only loads the same files. */
public final class OnTimeBenchmark {
  private OnTimeBenchmark() {}

  public static void main(String[] arguments) {
    Report.table(
        "Ending on time, with all files written",
        "Problem",
        "Timeout (s)",
        "Loading (s)",
        "Late by (s)",
        "Allowed (s)");
    String cra = "examples/cra/cra.cairn -m " + Launch.DATA.resolve("cra/TTC_InputRDG_E.xmi");
    String scrum = Launch.DATA.resolve("pareto/scrum.cairn").toString();
    // The first call may build.
    Launch.cairn("2g", "validate " + cra);
    for (int timeout : List.of(2, 30)) {
      measure("Class Responsibility Assignment, E", cra, timeout);
      measure("Scrum, a front", scrum, timeout);
    }
  }

  private static void measure(String title, String files, int timeout) {
    double loading = Launch.cairn("2g", "validate " + files).seconds();
    double whole =
        Launch.search("2g", files + " --timeout " + timeout + " --out benchmarks/target/on-time")
            .seconds();
    Report.row(
        title,
        timeout,
        Report.rounded(loading),
        Report.rounded(whole - loading - timeout),
        Report.rounded(Math.max(1, timeout / 10.0)));
  }
}
