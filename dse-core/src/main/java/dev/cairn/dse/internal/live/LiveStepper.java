package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import java.util.List;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandWrapper;

/** Keeps one replay on the live model from step to step, and wraps each step in a command. */
public final class LiveStepper implements PlanStepper {
  private final LivePlan plan;
  private final BoundReplay replay;
  private int applied;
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
    if (closed || !hasNext()) {
      throw new IllegalStateException(
          closed ? "the stepper is closed" : "all steps of the plan have been applied");
    }
    Step step = remaining().get(0);
    int number = applied + 1;
    RecordingCommand edits =
        RecordingCommand.ofRecorded(plan.model(), step.toString(), () -> replay.take(step, number));
    stack.execute(new StepCommand(edits, number));
    RuntimeException failure = edits.failure();
    if (failure != null) {
      throw failure;
    } else if (applied < number) {
      throw new IllegalStateException(
          "the command stack did not execute step " + number + ", " + step);
    }
    return step;
  }

  @Override
  public void close() {
    closed = true;
    replay.close();
  }

  private final class StepCommand extends CommandWrapper {
    private final int number;

    StepCommand(RecordingCommand edits, int number) {
      super(edits);
      this.number = number;
    }

    @Override
    public void execute() {
      try {
        super.execute();
      } catch (RuntimeException refusal) {
        // The stack drops an aborted command without a log entry; applyNext throws the cause.
        throw new AbortExecutionException(refusal);
      }
      applied = number;
      if (!hasNext()) {
        replay.close();
      }
    }

    @Override
    public void undo() {
      // The replay has counted this step against its rule's limit.
      replay.close();
      super.undo();
      applied = number - 1;
    }

    @Override
    public void redo() {
      super.redo();
      applied = number;
    }
  }
}
