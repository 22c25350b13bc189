package dev.cairn.dse.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.RolledBack;
import dev.cairn.dse.internal.domain.Transaction;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanException;
import java.util.Optional;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/** Steps of a plan as a command, which knows what becomes of the transaction around it. */
abstract class PlanEdits extends CommandWrapper {
  private final Notifier model;
  private final RecordingCommand edits;
  private final int lastStep;
  private volatile @Nullable RuntimeException failure;
  private volatile boolean rolledBack;
  private boolean executed;

  /** Whether {@link #executeOn} is waiting to throw the failure, so that no stack need log it. */
  private boolean quiet;

  PlanEdits(Notifier model, RecordingCommand edits, int lastStep) {
    super(edits);
    this.model = model;
    this.edits = edits;
    this.lastStep = lastStep;
  }

  /** Throws a {@link PlanException} unless the steps work on the model as it is now. */
  abstract void rehearse();

  /** Throws a {@link PlanException} unless the model keeps the constraints now. */
  abstract void requireConstraints();

  /** Takes note that the edits have been made, or taken back. */
  void nowApplied(boolean applied) {}

  /** Executes this on the stack, and throws what the stack would only log. */
  final void executeOn(CommandStack stack) {
    Domain domain = Domain.of(model);
    quiet = true;
    try {
      if (domain != null && domain.hasStack(stack)) {
        domain.execute(this);
      } else {
        stack.execute(this);
      }
    } catch (RolledBack veto) {
      if (failure == null) {
        failure = new PlanException(lastStep, getLabel() + ": " + veto.getMessage());
        failure.initCause(veto.getCause());
      }
    } finally {
      quiet = false;
    }
    Optional<RuntimeException> thrown = failure();
    if (thrown.isPresent()) {
      throw thrown.get();
    } else if (!executed) {
      throw new IllegalStateException("the command stack did not execute " + getLabel());
    }
  }

  public final Optional<RuntimeException> failure() {
    if (failure == null && rolledBack) {
      failure =
          new PlanException(
              lastStep,
              getLabel()
                  + ": the transaction was rolled back. To have the reason thrown, "
                  + Domain.ADVICE);
    }
    return Optional.ofNullable(failure);
  }

  final boolean isQuiet() {
    return quiet;
  }

  @Override
  public final void execute() {
    failure = null;
    rolledBack = false;
    Transaction transaction = null;
    try {
      transaction = Domain.requireWriting(model, "A plan");
      rehearse();
      if (transaction == null) {
        super.execute();
      } else {
        executeIn(transaction, requireNonNull(Domain.of(model)));
      }
    } catch (RuntimeException refusal) {
      failure = refusal;
      if (quiet && transaction != null && transaction.isOnlyFor(this)) {
        // Otherwise listeners would hear of a step and its reversal.
        transaction.abort(refusal);
      }
      // A stack drops an aborted command without a log entry.
      throw quiet ? new AbortExecutionException(refusal) : refusal;
    }
    executed = true;
    nowApplied(true);
  }

  @Override
  public final boolean canUndo() {
    return !rolledBack && super.canUndo();
  }

  @Override
  public final void undo() {
    Domain.requireWriting(model, "Undoing a plan");
    nowApplied(false);
    super.undo();
  }

  @Override
  public final void redo() {
    failure = null;
    try {
      Domain.requireWriting(model, "Redoing a plan");
      rehearse();
      super.redo();
    } catch (RuntimeException refusal) {
      failure = refusal;
      throw refusal;
    }
    nowApplied(true);
  }

  private void executeIn(Transaction transaction, Domain domain) {
    Fate fate = new Fate();
    transaction.addWitness(fate, domain);
    super.execute();
    fate.concernsEdits = true;
    if (transaction.isOnlyFor(this)) {
      LastCheck.install(domain, transaction, this::vetoIfBroken);
    }
  }

  private void vetoIfBroken() {
    try {
      requireConstraints();
    } catch (PlanException broken) {
      failure =
          new PlanException(
              lastStep,
              getLabel()
                  + ": after the commands that the domain's listeners added, "
                  + broken.getMessage());
      throw failure;
    }
  }

  private final class Fate implements Transaction.Witness {
    private boolean concernsEdits;

    @Override
    public void undone(boolean byRollback) {
      if (concernsEdits) {
        edits.restoreIds();
        rolledBack |= byRollback;
        nowApplied(false);
      }
    }

    @Override
    public void redone() {
      if (concernsEdits) {
        nowApplied(true);
      }
    }
  }
}
