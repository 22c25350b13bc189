package dev.cairn.explore.internal.run;

/** A way to look for solutions. */
public interface Search {
  /** Searches from the input model, which keeps the constraints, and reports to the run. */
  void run(Run run);
}
