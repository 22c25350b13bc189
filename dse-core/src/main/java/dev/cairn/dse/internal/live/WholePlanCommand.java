package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanCommand;
import org.eclipse.emf.common.command.CommandStack;

/** Tries the plan on a copy before every run, so that adapters see no plan that fails half way. */
public final class WholePlanCommand extends PlanEdits implements PlanCommand {
  private final LivePlan plan;

  public WholePlanCommand(LivePlan plan) {
    super(
        plan.model(),
        RecordingCommand.ofRecorded(plan.model(), labelOf(plan), plan::apply, plan::reverse),
        plan.steps().size());
    this.plan = plan;
  }

  /** Rehearses a plan once, as it is executed on the stack, and throws any failure. */
  public static void apply(LivePlan plan, CommandStack stack) {
    new WholePlanCommand(plan).executeOn(stack);
  }

  @Override
  public boolean canExecute() {
    if (!isQuiet()) {
      rehearse();
    }
    return true;
  }

  @Override
  void rehearse() {
    plan.rehearse();
  }

  @Override
  void requireConstraints() {
    plan.requireConstraints();
  }

  private static String labelOf(LivePlan plan) {
    int length = plan.steps().size();
    return "Apply a plan of " + length + (length == 1 ? " step" : " steps");
  }
}
