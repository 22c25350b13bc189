package dev.cairn.explore;

import dev.cairn.dse.internal.live.StandingModel;
import dev.cairn.matcher.diagnostic.InputException;

/**
 * Plans again and again on one live model, at the cost of what has changed since the last time. It
 * listens to the model and keeps working copies in step, and never writes to the model. Its plans
 * are rehearsed, applied and undone through those copies too, for as long as it is open.
 *
 * <p>Use it on the thread that edits the model. If the model is in a {@code
 * TransactionalEditingDomain}, use it from any thread: searches take turns, and writers wait only
 * while it catches up. Close it when done.
 */
public final class StandingPlanner implements AutoCloseable {
  private final Explorer explorer;
  private final StandingModel model;

  StandingPlanner(Explorer explorer, StandingModel model) {
    this.explorer = explorer;
    this.model = model;
  }

  /**
   * Looks for the best plans for the model as it is now, with the explorer's present settings.
   *
   * @throws InputException if the model is of another metamodel, or an action or a formula fails
   * @throws IllegalStateException if the planner is closed
   */
  public Result explore() {
    return explorer.explore(model);
  }

  /** Stops listening to the model, and frees the copies. Its plans can still be applied. */
  @Override
  public void close() {
    model.close();
  }
}
