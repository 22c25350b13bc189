package dev.cairn.transaction;

import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.jspecify.annotations.Nullable;

/** Keeps what its edits throw, which a stack would log and then report as a rollback. */
final class EditsCommand extends RecordingCommand {
  private final Runnable edits;
  private @Nullable RuntimeException failure;

  EditsCommand(TransactionalEditingDomain domain, String label, Runnable edits) {
    super(domain, label);
    this.edits = edits;
  }

  void throwFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  protected void doExecute() {
    try {
      edits.run();
    } catch (RuntimeException thrown) {
      failure = thrown;
      // This one rolls back without a log entry.
      throw new OperationCanceledException();
    }
  }
}
