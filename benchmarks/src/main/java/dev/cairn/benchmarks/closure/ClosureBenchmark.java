package dev.cairn.benchmarks.closure;

import dev.cairn.benchmarks.Report;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints the closure measurements as Markdown. */
public final class ClosureBenchmark {
  private static final String USAGE =
      "Usage: ClosureBenchmark [all|jgrapht|shapes|tables] [time limit of one cell in seconds]";
  private static final Pattern ARGUMENTS =
      Pattern.compile("(all|jgrapht|shapes|tables)?(?: ?([1-9][0-9]{0,5}))?");
  private static final int DEFAULT_LIMIT_SECONDS = 10;

  private ClosureBenchmark() {}

  /** Takes the part to run and the time limit, both optional. */
  public static void main(String[] args) {
    Matcher arguments = ARGUMENTS.matcher(String.join(" ", args));
    if (!arguments.matches()) {
      System.err.println(USAGE);
      System.exit(2);
    }
    String part = Objects.requireNonNullElse(arguments.group(1), "all");
    String seconds = arguments.group(2);
    long limitNanos =
        TimeUnit.SECONDS.toNanos(seconds == null ? DEFAULT_LIMIT_SECONDS : Long.parseLong(seconds));
    if (part.equals("all") || part.equals("jgrapht")) {
      printBesideJGraphT(limitNanos);
    }
    if (part.equals("all") || part.equals("shapes")) {
      Shapes.print();
    }
    if (part.equals("all") || part.equals("tables")) {
      Stream.of(Family.values()).forEach(new ThesisTables(limitNanos)::print);
    }
  }

  private static void printBesideJGraphT(long limitNanos) {
    Report.table(
        "IncSCC beside recomputing components with JGraphT",
        "Table",
        "Vertices",
        "Edges",
        "Components",
        "Build (ms)",
        "Mean update (µs)",
        "JGraphT (ms)",
        "Ratio");
    Contender incScc = new Contender("INC_SCC", ClosureAlgorithm.INC_SCC, 0);
    for (Family family : Family.values()) {
      // Warms the JIT compiler, without which the smallest graphs would measure only that.
      incScc.measure(family.generate(10_000), limitNanos);
      for (int size : family.sizes()) {
        Workload workload = family.generate(size);
        Contender.Timing timing = incScc.measure(workload, limitNanos).orElseThrow();
        Recomputation peer = Recomputation.after(workload, timing.updates());
        if (peer.verticesOnCycles() != timing.verticesOnCycles()) {
          throw new IllegalStateException("IncSCC and JGraphT disagree: " + timing + ", " + peer);
        }
        Report.row(
            family.title,
            size,
            workload.initial().size(),
            peer.components(),
            Report.millis((double) timing.build()),
            Report.micros(timing.meanUpdate()),
            Report.millis((double) peer.nanos()),
            Report.rounded((double) peer.nanos() / timing.meanUpdate()));
      }
    }
  }
}
