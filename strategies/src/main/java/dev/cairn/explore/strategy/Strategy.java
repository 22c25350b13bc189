package dev.cairn.explore.strategy;

/**
 * Decides where a search goes next. Cairn notes every solution that a step reaches, keeps the best
 * and replays them. A strategy proves nothing, so a run that finds a plan is {@code solved} and one
 * that finds none {@code unknown}, unless the input model alone settles the question.
 *
 * <p>An explorer that is used from several threads calls its strategy from all of them, so keep the
 * state of a search in local variables.
 */
@FunctionalInterface
public interface Strategy {
  /** Searches from the input model, which keeps the constraints. */
  void search(DesignSpace space, Budget budget);

  /** Returns the name that the result shows. */
  default String name() {
    return "custom";
  }
}
