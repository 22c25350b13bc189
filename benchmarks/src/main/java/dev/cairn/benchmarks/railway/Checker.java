package dev.cairn.benchmarks.railway;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** One tool's engine on one model. */
interface Checker extends AutoCloseable {
  List<String> QUERIES =
      List.of("posLength", "switchSensor", "routeSensor", "switchSet", "semaphoreNeighbor");

  /** Lets the engine know of an edit that has been made to the object. */
  void edited(EObject object, Edit.Kind kind);

  /** Returns the current number of matches of each query. */
  int[] counts();

  @Override
  void close();
}
