package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * A copy that follows the model in which a plan was found, and so spares the plan a new one. Call
 * it while nobody else edits that model. When it cannot help, as during a search, it does nothing
 * and returns false or null.
 */
public interface WorkingCopy {
  boolean follows(Notifier model);

  /** Throws a {@link PlanException} unless the steps can be applied to the model as it is now. */
  boolean rehearse(List<Step> steps, Origin origin);

  /** Edits the model itself, and returns the edits. If it fails, the model is as it was. */
  @Nullable List<Edit> apply(List<Step> steps, Origin origin);

  /** Undoes edits of the model, and returns the edits that this takes. */
  @Nullable List<Edit> reverse(List<Edit> edits);

  /** Throws a {@link PlanException} if the model breaks a constraint. */
  boolean requireConstraints();
}
