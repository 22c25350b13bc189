package dev.cairn.benchmarks.rules;

import dev.cairn.benchmarks.Report;
import dev.cairn.dse.Problem;
import dev.cairn.dse.live.Transformation;
import dev.cairn.dse.live.Triggers;
import dev.cairn.examples.orm.DiagramGenerator;
import dev.cairn.matcher.Models;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/**
 * Prints a table for each of the named case studies, or for all. Run it from the project's root.
 */
public final class CaseStudyBenchmark {
  private static final int ATTRIBUTES = 4;

  /** What some firings took, in the CPU time of this thread. */
  private record Timed(long steps, long nanos) {
    static Timed of(LongSupplier firings) {
      ThreadMXBean clock = ManagementFactory.getThreadMXBean();
      long start = clock.getCurrentThreadCpuTime();
      long steps = firings.getAsLong();
      return new Timed(steps, clock.getCurrentThreadCpuTime() - start);
    }

    String millis() {
      return Report.millis((double) nanos);
    }

    String microsPerStep() {
      return Report.micros((double) nanos / steps);
    }
  }

  private CaseStudyBenchmark() {}

  public static void main(String[] arguments) {
    for (String study :
        arguments.length == 0 ? List.of("orm", "mutex", "sierpinski") : List.of(arguments)) {
      switch (study) {
        case "orm" -> {
          Report.table(
              "Object-relational mapping",
              "Classes",
              "Nodes",
              "Build steps",
              "Build (ms)",
              "Sync steps",
              "Sync (ms)",
              "Sync (µs a step)");
          rows(CaseStudyBenchmark::mapping, 50, 25, 50, 75, 100, 150);
        }
        case "mutex" ->
            growth(
                "Mutual exclusion on a ring", study, "processes", 10_000, 1_000, 10_000, 100_000);
        case "sierpinski" -> growth("Sierpinski triangles", study, "generations", 9, 8, 9, 10, 11);
        default -> {
          System.err.println("usage: CaseStudyBenchmark [orm] [mutex] [sierpinski]");
          System.exit(2);
        }
      }
    }
  }

  private static void growth(String title, String study, String param, int warmUp, int... sizes) {
    Report.table(title, param, "Objects", "Steps", "Time (ms)", "µs a step");
    rows(
        size -> {
          Problem problem = Problem.loader().param(param, size).load(fileOf(study, ".cairn"));
          EObject root = problem.loadModel(problem.modelFile().orElseThrow()).getContents().get(0);
          Timed run = Timed.of(() -> Transformation.of(problem).run(root).steps());
          return List.of(
              size, root.eContents().size(), run.steps(), run.millis(), run.microsPerStep());
        },
        warmUp,
        sizes);
  }

  private static List<Object> mapping(int classes) {
    EPackage metamodel = Models.loadMetamodel(fileOf("orm", ".ecore"));
    Problem problem = Problem.loader().metamodels(metamodel).load(fileOf("orm", ".cairn"));
    EObject project = DiagramGenerator.generate(metamodel, classes, ATTRIBUTES);
    int nodes = project.eContents().stream().mapToInt(owner -> 1 + owner.eContents().size()).sum();
    try (Triggers triggers = Triggers.on(project, problem).limit(Long.MAX_VALUE)) {
      Timed build = Timed.of(triggers::fireAll);
      DiagramGenerator.edit(project, ATTRIBUTES);
      Timed sync = Timed.of(triggers::fireAll);
      return List.of(
          classes,
          nodes,
          build.steps(),
          build.millis(),
          sync.steps(),
          sync.millis(),
          sync.microsPerStep());
    }
  }

  private static void rows(IntFunction<List<Object>> measure, int warmUp, int... sizes) {
    IntStream.concat(IntStream.of(warmUp), IntStream.of(sizes)).mapToObj(measure).toList().stream()
        .skip(1)
        .forEach(row -> Report.row(row.toArray()));
  }

  private static Path fileOf(String study, String extension) {
    return Path.of("examples", study, study + extension);
  }
}
