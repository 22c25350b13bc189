package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Refuses a step that edits a resource which the model's domain calls read-only. */
public final class WriteAccess {
  /** Refuses nothing. */
  public static final WriteAccess ALL = new WriteAccess(null, same -> same);

  private final @Nullable Domain domain;
  private final Function<Notifier, @Nullable Notifier> originals;

  private WriteAccess(@Nullable Domain domain, Function<Notifier, @Nullable Notifier> originals) {
    this.domain = domain;
    this.originals = originals;
  }

  /** The function gives what an edited object or resource stands for in the model, if anything. */
  public static WriteAccess of(Notifier model, Function<Notifier, @Nullable Notifier> originals) {
    return new WriteAccess(Domain.of(model), originals);
  }

  void require(Step step, int number, List<Edit> edits) {
    if (domain == null) {
      return;
    }
    for (Edit edit : edits) {
      Notifier edited = originals.apply(edit.object());
      Notifier home = edited instanceof EObject object ? object.eResource() : edited;
      if (home instanceof Resource resource && domain.isReadOnly(resource)) {
        throw StepResolver.refusal(
            step, number, "it edits '" + resource.getURI() + "', which is read-only in its domain");
      }
    }
  }
}
