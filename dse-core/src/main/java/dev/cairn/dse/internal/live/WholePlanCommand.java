package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanCommand;
import java.util.Optional;
import org.eclipse.emf.common.command.CommandWrapper;
import org.jspecify.annotations.Nullable;

/** Tries the plan on a copy before every run, so that adapters see no plan that fails half way. */
public final class WholePlanCommand extends CommandWrapper implements PlanCommand {
  private final LivePlan plan;
  private @Nullable RuntimeException failure;

  public WholePlanCommand(LivePlan plan) {
    super(
        new RecordingCommand(
            plan.model(), labelOf(plan), () -> plan.onModel().takeAll(plan.steps())));
    this.plan = plan;
  }

  @Override
  public boolean canExecute() {
    plan.rehearse();
    return true;
  }

  @Override
  public void execute() {
    afterRehearsal(super::execute);
  }

  @Override
  public void redo() {
    afterRehearsal(super::redo);
  }

  @Override
  public Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }

  private void afterRehearsal(Runnable edits) {
    failure = null;
    try {
      plan.rehearse();
      edits.run();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private static String labelOf(LivePlan plan) {
    int length = plan.steps().size();
    return "Apply a plan of " + length + (length == 1 ? " step" : " steps");
  }
}
