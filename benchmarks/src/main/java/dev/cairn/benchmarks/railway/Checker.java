package dev.cairn.benchmarks.railway;

import java.util.List;

/** One tool with one model of a railway. */
interface Checker extends AutoCloseable {
  List<String> QUERIES =
      List.of("posLength", "switchSensor", "routeSensor", "switchSet", "semaphoreNeighbor");

  /** Hands the model to a new engine. */
  void start();

  /** Edits the model, and lets the engine know. */
  void apply(Edit edit);

  /** Returns the current number of matches of each query. */
  int[] counts();

  /** Disposes of the engine; {@link #start} may follow. */
  @Override
  void close();
}
