package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.WorkingCopy;
import dev.cairn.dse.internal.replay.WriteAccess;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;

/** A plan, with the caller's model and the objects in it that the plan's names stand for. */
public record LivePlan(ProblemDefinition problem, List<Step> steps, Notifier model, Origin origin) {
  /**
   * Returns a copy of the model as it is now, with the plan applied.
   *
   * @throws PlanException if the plan does not work
   */
  public ModelCopy applyToCopy() {
    return Domain.read(
        model,
        () -> {
          ModelCopy copy = ModelCopy.of(model);
          onCopy(copy, WriteAccess.ALL).takeAll(steps);
          return copy;
        });
  }

  /** Throws a {@link PlanException} unless the plan can be applied to the model as it is now. */
  public void rehearse() {
    Domain.visit(
        model,
        () -> {
          WorkingCopy standing = origin.workingCopyOf(model);
          if (standing == null || !standing.rehearse(steps, origin)) {
            ModelCopy copy = ModelCopy.of(model);
            onCopy(copy, WriteAccess.of(model, copy::originalOf)).takeAll(steps);
          }
        });
  }

  /** Edits the model itself, and returns the edits. If it fails, the model is as it was. */
  List<Edit> apply() {
    WorkingCopy standing = origin.workingCopyOf(model);
    List<Edit> edits = standing == null ? null : standing.apply(steps, origin);
    return edits != null ? edits : RecordingCommand.record(model, () -> onModel().takeAll(steps));
  }

  /** Undoes edits of the model, and returns the edits that this takes. */
  List<Edit> reverse(List<Edit> edits) {
    WorkingCopy standing = origin.workingCopyOf(model);
    List<Edit> reversal = standing == null ? null : standing.reverse(edits);
    return reversal != null ? reversal : RecordingCommand.reverse(model, edits);
  }

  void requireConstraints() {
    WorkingCopy standing = origin.workingCopyOf(model);
    if (standing == null || !standing.requireConstraints()) {
      try (BoundReplay replay = onModel()) {
        replay.requireConstraints();
      }
    }
  }

  /** Returns a replay that edits the model itself, and so may run only inside a command. */
  BoundReplay onModel() {
    return BoundReplay.onModel(problem, model, origin);
  }

  private BoundReplay onCopy(ModelCopy copy, WriteAccess access) {
    return new BoundReplay(problem, copy.root(), origin, copy::copyOf, access);
  }
}
