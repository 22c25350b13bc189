package dev.cairn.benchmarks.parallel;

import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.parallel.SharedModel;
import java.nio.file.Path;

/**
 * Each parallel option beside the sequential engine. Takes the generations, and the places of a
 * net.
 */
public final class ParallelMatchingBenchmark {
  private static final int NETS = 4;

  private ParallelMatchingBenchmark() {}

  public static void main(String[] arguments) {
    int generations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 11;
    int places = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 15_000;

    SierpinskiJob gasket = new SierpinskiJob(generations);
    new Comparison()
        .add("sequential", () -> gasket.run(0))
        .add("background thread", () -> gasket.run(1))
        .add("2 containers", () -> gasket.run(2))
        .print("Sierpinski, " + generations + " generations");

    int readers = Math.min(NETS, Math.max(2, Runtime.getRuntime().availableProcessors()));
    PnmlJob export = new PnmlJob(NETS, places, Path.of("benchmarks/target/pnml"));
    new Comparison()
        .add("sequential", () -> export.inTurn(QueryEngine::on))
        .add(
            "background thread",
            () -> export.inTurn((model, patterns) -> QueryEngine.onThreads(model, patterns, 1)))
        .add(
            "2 containers",
            () -> export.inTurn((model, patterns) -> QueryEngine.onThreads(model, patterns, 2)))
        .add("shared, 1 reader", () -> export.atOnce(SharedModel::on, 1))
        .add("shared, " + readers + " readers", () -> export.atOnce(SharedModel::on, readers))
        .add(
            "shared, " + readers + " readers, 2 containers",
            () ->
                export.atOnce(
                    (model, patterns) -> SharedModel.onThreads(model, patterns, 2), readers))
        .print("PNML, " + NETS + " nets of " + places + " places");
  }
}
