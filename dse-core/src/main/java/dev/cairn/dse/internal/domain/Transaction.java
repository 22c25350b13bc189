package dev.cairn.dse.internal.domain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.jspecify.annotations.Nullable;

/** A transaction of a {@link Domain}. Equal if it is the same one. */
public final class Transaction {
  /** Learns what becomes of the edits that were made in a transaction. */
  public interface Witness {
    /** They have been taken back: by a rollback, or else by the undoing of a recording command. */
    void undone(boolean rolledBack);

    /** They are about to be made again, by the redoing of a recording command. */
    default void redone() {}
  }

  private static final String TYPE = "impl.InternalTransaction";
  private static final String OF_COMMAND = "impl.EMFCommandTransaction";
  private static final String CHANGE = "TransactionChangeDescription";

  private final TransactionLibrary library;
  private final Object transaction;

  Transaction(TransactionLibrary library, Object transaction) {
    this.library = library;
    this.transaction = transaction;
  }

  public Transaction root() {
    return new Transaction(library, requireNonNull(call("getRoot")));
  }

  public boolean isActive() {
    return Boolean.TRUE.equals(call("isActive"));
  }

  public boolean isRollingBack() {
    return Boolean.TRUE.equals(call("isRollingBack"));
  }

  /** Tells whether a command stack made it to undo or redo a command. */
  public boolean isUndoOrRedo() {
    return call("getOptions") instanceof Map<?, ?> options
        && Boolean.TRUE.equals(options.get("is_undo_redo_transaction"));
  }

  /** Tells whether it is outermost, and a stack made it to execute this very command. */
  public boolean isOnlyFor(Command command) {
    return parent() == null && command() == command;
  }

  /** Returns its own notifications so far, without those of nested transactions. */
  public List<?> notifications() {
    return (List<?>) requireNonNull(call("getNotifications"));
  }

  /**
   * Tells the witness what becomes of the edits from now on. The library has no listener for a
   * rollback, so the witness joins the transaction's record as a change that changes nothing.
   */
  public void addWitness(Witness witness, Domain domain) {
    Object empty = library.create("util.CompositeChangeDescription");
    boolean[] undone = {false};
    Object change =
        library.implement(
            CHANGE,
            (self, method, arguments) -> {
              String name = method.getName();
              if (name.equals("isEmpty")) {
                return false;
              } else if (!name.equals("apply") && !name.equals("applyAndReverse")) {
                return method.invoke(empty, arguments);
              }
              Transaction present = domain.own();
              boolean rolledBack = present != null && present.isRollingBack();
              if (!undone[0]) {
                undone[0] = true;
                witness.undone(rolledBack);
              } else if (!rolledBack) {
                undone[0] = false;
                witness.redone();
              }
              return null;
            });
    call("resume", change);
  }

  /** Version 1.1 rolls back a listener's recording command only if it was asked this before. */
  public void prepareTriggersForRollback() {
    if (call("getTriggers") instanceof Command triggers) {
      triggers.canUndo();
    }
  }

  /** Makes it and all around it roll back when they end. */
  public void abort(RuntimeException reason) {
    call(
        "abort",
        reason instanceof RolledBack
            ? library.call("RollbackException", requireNonNull(reason.getCause()), "getStatus")
            : library.errorStatus(reason));
  }

  /**
   * Ends it.
   *
   * @throws RolledBack if it is vetoed
   */
  public void commit() {
    call("commit");
  }

  public void rollback() {
    call("rollback");
  }

  /** Tells whether it recorded anything. It must have ended. */
  boolean hasChanges() {
    return Boolean.FALSE.equals(callOnChange("isEmpty"));
  }

  boolean canReverseChanges() {
    return Boolean.TRUE.equals(callOnChange("canApply"));
  }

  /** Undoes what it recorded, or redoes that. It must have been committed. */
  void reverseChanges() {
    callOnChange("applyAndReverse");
  }

  String label() {
    Command command = command();
    return command == null ? "Triggers" : command.getLabel();
  }

  @Nullable Object parent() {
    return call("getParent");
  }

  boolean isOwn() {
    return call("getOwner") == Thread.currentThread();
  }

  boolean isReadOnly() {
    return Boolean.TRUE.equals(call("isReadOnly"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transaction same && transaction == same.transaction;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(transaction);
  }

  private @Nullable Command command() {
    return library.isInstance(OF_COMMAND, transaction)
        ? (Command) library.call(OF_COMMAND, transaction, "getCommand")
        : null;
  }

  private @Nullable Object callOnChange(String method) {
    return library.call(CHANGE, requireNonNull(call("getChangeDescription")), method);
  }

  private @Nullable Object call(String method, @Nullable Object... arguments) {
    return library.call(TYPE, transaction, method, arguments);
  }
}
