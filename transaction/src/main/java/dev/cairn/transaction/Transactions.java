package dev.cairn.transaction;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Plan;
import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.RolledBack;
import dev.cairn.dse.internal.live.StackFollower;
import dev.cairn.dse.live.Triggers;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.validation.LiveValidation;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.Registration;
import dev.cairn.matcher.internal.live.Gate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.jspecify.annotations.Nullable;

/**
 * Plans, triggers and queries on the models of one domain, while other threads write to them.
 * Immutable and thread-safe.
 *
 * <p>To explore such a model, use an {@code Explorer} as on any other. It takes one snapshot under
 * {@code runExclusive}, and holds no lock while it searches.
 */
public final class Transactions {
  private final TransactionalEditingDomain domain;
  private final Domain guard;

  private Transactions(TransactionalEditingDomain domain) {
    this.domain = domain;
    guard = requireNonNull(Domain.of(domain.getResourceSet()), "The domain has been disposed");
  }

  /** Returns the operations for this domain. */
  public static Transactions on(TransactionalEditingDomain domain) {
    return new Transactions(domain);
  }

  /** Reads while no other thread has a transaction, and returns what was read. */
  public <T extends @Nullable Object> T read(Supplier<T> reader) {
    return guard.read(reader);
  }

  /**
   * Makes edits as one undoable command. If they throw, they are rolled back, and this throws the
   * same.
   *
   * @throws RollbackException if a listener, a trigger or a validator vetoes them
   */
  public void write(String label, Runnable edits) throws RollbackException {
    EditsCommand command = new EditsCommand(domain, label, requireNonNull(edits));
    try {
      guard.execute(command);
    } catch (RolledBack rollback) {
      command.throwFailure();
      throwVeto(rollback);
      throw rollback;
    }
    command.throwFailure();
  }

  /**
   * Rehearses a plan and applies it in one write transaction, as one undoable command. The
   * constraints are checked again after the commands that the domain's listeners add. If this
   * throws, the model and the stack are as they were.
   *
   * @throws PlanException if the plan no longer works, would edit a read-only resource, or breaks a
   *     constraint together with those commands
   * @throws RollbackException if a listener, a trigger or a validator vetoes it
   */
  public void apply(Plan plan, Notifier model) throws RollbackException {
    requireOwn(model);
    try {
      plan.internalApply(model, domain.getCommandStack());
    } catch (PlanException refusal) {
      throwVeto(refusal);
      throw refusal;
    }
  }

  /**
   * Like {@link #apply}, for the next step of a plan. If this throws, the step is still the next.
   *
   * @return the step
   * @see PlanStepper#applyNext
   */
  public Step applyNext(PlanStepper stepper) throws RollbackException {
    try {
      return stepper.applyNext(domain.getCommandStack());
    } catch (PlanException refusal) {
      throwVeto(refusal);
      throw refusal;
    }
  }

  /**
   * Fires the triggers before each commit, inside the transaction. Their edits are rolled back,
   * undone and redone with it. A cascade that fails vetoes the transaction.
   */
  public Registration follow(Triggers triggers) {
    return triggers.follow(
        domain.getCommandStack(),
        failure -> {
          throw failure;
        });
  }

  /**
   * Refreshes the validation after each commit. Its listeners hear of committed states only.
   *
   * @param onFailure gets what a listener throws
   */
  public Registration follow(LiveValidation validation, Consumer<RuntimeException> onFailure) {
    return validation.follow(domain.getCommandStack(), onFailure);
  }

  /**
   * Starts an engine that any thread may read. It is flushed after each commit, and its listeners
   * hear of committed states only. A thread that is in a write transaction reads its own edits.
   *
   * @param start makes the engine, as in {@code () -> QueryEngine.on(model, patterns)}
   * @param onFailure gets what a listener throws after a commit
   */
  public QueryEngine queries(Supplier<QueryEngine> start, Consumer<RuntimeException> onFailure) {
    requireNonNull(onFailure);
    return guard.read(
        () -> {
          QueryEngine engine = start.get();
          requireOwn(engine.internal().model());
          Registration flushes = guard.afterCommit(StackFollower.guarded(engine::flush, onFailure));
          engine.internal().guardWith(new DomainGate(guard, flushes));
          return engine;
        });
  }

  private void requireOwn(Notifier model) {
    Domain other = Domain.of(model);
    if (other == null || !other.hasStack(domain.getCommandStack())) {
      throw new IllegalArgumentException(
          "The model is not in this domain; add its resource to domain.getResourceSet()");
    }
  }

  private static void throwVeto(RuntimeException refusal) throws RollbackException {
    if (refusal.getCause() instanceof RollbackException veto) {
      throw veto;
    }
  }

  private record DomainGate(Domain guard, Registration flushes) implements Gate {
    @Override
    public <T> T read(Supplier<T> reader) {
      return guard.read(reader);
    }

    @Override
    public boolean isUncommitted() {
      return guard.isUncommitted();
    }

    @Override
    public void close() {
      flushes.close();
    }
  }
}
