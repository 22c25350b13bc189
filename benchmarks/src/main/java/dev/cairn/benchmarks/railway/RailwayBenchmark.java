package dev.cairn.benchmarks.railway;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs Cairn and Drools on generated railways, and prints the comparison as Markdown. */
public final class RailwayBenchmark {
  private static final String USAGE =
      "Usage, from the project's root: RailwayBenchmark [--cpu] [number of objects, 1000 or more ...]";
  private static final String METHOD =
      """
      Both tools work on the same model, made of classes that EMF generated, each in a warmed-up JVM of its own.
      Making the model and compiling the queries are not timed. The first evaluation runs from a new engine,
      through reading the model, to the counts of all five queries. Both make the same edits with the model's setters:
      Cairn hears of them from EMF, and Drools is told of each object and property. The recheck reads all counts again.
      Figures are medians, and the tools' counts are compared after every ten edits.
      """;
  private static final Path EXAMPLE = Path.of("examples", "railway");
  private static final List<String> SIZES = List.of("10000", "100000", "1000000");
  private static final List<String> JVM_OPTIONS =
      List.of("-Xms6g", "-Xmx6g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch");

  private RailwayBenchmark() {}

  /**
   * With {@code --cpu}, times the first evaluation by its thread's CPU time, which leaves out
   * garbage collection.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> sizes = new ArrayList<>(List.of(args));
    boolean cpu = sizes.remove("--cpu");
    if (!Files.isDirectory(EXAMPLE)
        || !sizes.stream().allMatch(size -> size.matches("[1-9][0-9]{3,7}"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    System.out.println(METHOD);
    if (cpu) {
      System.out.println("The first evaluation is in CPU time, without garbage collection.\n");
    }
    System.out.println(
        "| Objects | Measure | Cairn | Drools | Drools / Cairn |\n|---:|---|---:|---:|---:|");
    for (String size : sizes.isEmpty() ? SIZES : sizes) {
      Figures cairn = fork(Tool.CAIRN, size, cpu);
      Figures drools = fork(Tool.DROOLS, size, cpu);
      if (!cairn.counts().equals(drools.counts())) {
        throw new IllegalStateException(
            "Cairn counts " + cairn.counts() + ", but Drools " + drools.counts());
      }
      printRow(size, "first evaluation, ms", cairn.firstNanos() / 1e6, drools.firstNanos() / 1e6);
      printRow(size, "ten edits, microseconds", cairn.editNanos() / 1e3, drools.editNanos() / 1e3);
      printRow(
          size,
          "recheck after them, microseconds",
          cairn.recheckNanos() / 1e3,
          drools.recheckNanos() / 1e3);
      printRow(
          size,
          "sum of these two, microseconds",
          (cairn.editNanos() + cairn.recheckNanos()) / 1e3,
          (drools.editNanos() + drools.recheckNanos()) / 1e3);
      printRow(
          size, "heap beyond the model, MB", cairn.heapBytes() / 1e6, drools.heapBytes() / 1e6);
    }
  }

  private static Figures fork(Tool tool, String size, boolean cpu)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Trial.class.getName()));
    command.addAll(List.of(tool.name(), EXAMPLE.toString(), size, String.valueOf(cpu)));
    Process trial =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines =
        new String(trial.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    if (trial.waitFor() != 0) {
      throw new IllegalStateException(tool + " failed on " + size + " objects");
    }
    return Figures.parse(lines.get(lines.size() - 1));
  }

  private static void printRow(String size, String measure, double cairn, double drools) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %.1f | %.1f |%n",
        size,
        measure,
        cairn,
        drools,
        drools / cairn);
  }
}
