package dev.cairn.dse.plan;

/**
 * A plan does not work on a model. The message names the step and the reason. As thread-safe as any
 * exception.
 */
public final class PlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int step;

  /** Reports a failure at a step, counted from 1; 0 stands for the model before the first step. */
  public PlanException(int step, String message) {
    super(message);
    this.step = step;
  }

  /** Returns the step that fails, counted from 1, or 0 if the model is at fault before any step. */
  public int step() {
    return step;
  }
}
