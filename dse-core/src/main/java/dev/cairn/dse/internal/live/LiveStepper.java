package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.format.Waves;
import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.CommandStack;

/** Keeps one replay on the live model from step to step, and wraps each step in a command. */
public final class LiveStepper implements PlanStepper {
  private final LivePlan plan;
  private final BoundReplay replay;

  /** By their places. Another thread may undo a step, so it is replaced and never changed. */
  private volatile BitSet applied = new BitSet();

  private boolean closed;

  public LiveStepper(LivePlan plan) {
    this.plan = plan;
    replay = plan.onModel();
  }

  @Override
  public List<Step> remaining() {
    return openBefore(plan.steps().size());
  }

  @Override
  public boolean hasNext() {
    return applied.nextClearBit(0) < plan.steps().size();
  }

  @Override
  public List<Step> currentWave() {
    return openBefore(endOfWave());
  }

  private int endOfWave() {
    int first = applied.nextClearBit(0);
    return first < plan.steps().size() ? Waves.endOf(plan.steps(), first) : first;
  }

  private List<Step> openBefore(int end) {
    BitSet done = applied;
    int first = Math.min(end, done.nextClearBit(0));
    return done.length() <= first
        ? plan.steps().subList(first, end)
        : IntStream.range(first, end)
            .filter(i -> !done.get(i))
            .mapToObj(plan.steps()::get)
            .toList();
  }

  @Override
  public void apply(Step step, CommandStack stack) {
    requireOpen();
    BitSet done = applied;
    int place =
        IntStream.range(done.nextClearBit(0), endOfWave())
            .filter(i -> !done.get(i) && plan.steps().get(i).equals(step))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        step
                            + " is not among the open steps of the current wave; a wave starts when the one before it has ended"));
    new StepCommand(step, place + 1).executeOn(stack);
  }

  private void requireOpen() {
    if (closed || !hasNext()) {
      throw new IllegalStateException(
          closed ? "the stepper is closed" : "all steps of the plan have been applied");
    }
  }

  @Override
  public Step applyNext(CommandStack stack) {
    requireOpen();
    int number = applied.nextClearBit(0) + 1;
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
      BitSet done = (BitSet) applied.clone();
      done.set(number - 1, isApplied);
      applied = done;
      // The replay has counted a step that is taken back against its rule's limit.
      if (!isApplied || !hasNext()) {
        replay.close();
      }
    }
  }
}
