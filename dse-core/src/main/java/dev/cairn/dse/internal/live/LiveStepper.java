package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import java.util.List;
import org.eclipse.emf.common.command.CommandStack;

/** Keeps one replay on the live model from step to step, and wraps each step in a command. */
public final class LiveStepper implements PlanStepper {
  private final LivePlan plan;
  private final BoundReplay replay;

  /** Another thread may undo a step. */
  private volatile int applied;

  private boolean closed;

  public LiveStepper(LivePlan plan) {
    this.plan = plan;
    replay = plan.onModel();
  }

  @Override
  public List<Step> remaining() {
    return plan.steps().subList(applied, plan.steps().size());
  }

  @Override
  public Step applyNext(CommandStack stack) {
    int number = applied + 1;
    if (closed || number > plan.steps().size()) {
      throw new IllegalStateException(
          closed ? "the stepper is closed" : "all steps of the plan have been applied");
    }
    Step step = plan.steps().get(number - 1);
    new StepCommand(step, number).executeOn(stack);
    return step;
  }

  @Override
  public void close() {
    closed = true;
    Domain.visit(plan.model(), replay::close);
  }

  private final class StepCommand extends PlanEdits {
    private final int number;

    StepCommand(Step step, int number) {
      super(
          plan.model(),
          RecordingCommand.ofRecorded(
              plan.model(), step.toString(), () -> replay.take(step, number), plan::reverse),
          number);
      this.number = number;
    }

    /** A step is tried on the model itself, and taken back if it fails. */
    @Override
    void rehearse() {}

    @Override
    void requireConstraints() {
      try {
        replay.requireConstraints();
      } finally {
        if (!hasNext()) {
          replay.close();
        }
      }
    }

    @Override
    void nowApplied(boolean isApplied) {
      applied = isApplied ? number : number - 1;
      // The replay has counted a step that is taken back against its rule's limit.
      if (!isApplied || !hasNext()) {
        replay.close();
      }
    }
  }
}
