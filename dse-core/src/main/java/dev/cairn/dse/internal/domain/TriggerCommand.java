package dev.cairn.dse.internal.domain;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.eclipse.emf.common.command.AbstractCommand;
import org.jspecify.annotations.Nullable;

/**
 * Edits that a listener adds to a transaction before it commits, and that are undone with it. They
 * are made when the domain asks whether the command can execute, because the domain drops a command
 * that cannot: so one that finds nothing to do leaves no trace on the stack.
 */
public final class TriggerCommand extends AbstractCommand {
  private final Domain domain;
  private final Predicate<Transaction> work;
  private @Nullable Transaction done;

  /** The work is given a transaction of its own, and tells whether that is to be committed. */
  public TriggerCommand(Domain domain, Predicate<Transaction> work) {
    // A stack names a command with triggers after the last of them.
    super(requireNonNull(domain.own()).root().label());
    this.domain = domain;
    this.work = work;
  }

  @Override
  protected boolean prepare() {
    Transaction transaction = domain.begin();
    try {
      if (!work.test(transaction)) {
        return false;
      }
      transaction.commit();
      done = transaction;
      return transaction.hasChanges();
    } catch (RolledBack veto) {
      transaction.abort(veto);
      return false;
    } finally {
      if (transaction.isActive()) {
        transaction.rollback();
      }
    }
  }

  @Override
  public void execute() {}

  @Override
  public boolean canUndo() {
    return done == null || done.canReverseChanges();
  }

  @Override
  public void undo() {
    requireNonNull(done).reverseChanges();
  }

  @Override
  public void redo() {
    requireNonNull(done).reverseChanges();
  }
}
