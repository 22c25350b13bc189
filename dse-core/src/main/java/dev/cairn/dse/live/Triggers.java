package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.Transaction;
import dev.cairn.dse.internal.live.Firings;
import dev.cairn.dse.internal.live.StackFollower;
import dev.cairn.dse.internal.live.Stepper;
import dev.cairn.matcher.Registration;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * Fires rules until none is enabled, once an edit is complete: after a command, at the end of
 * {@link #edit}, or on {@link #fireAll}. It never fires within an EMF notification.
 *
 * <p>Triggered edits are not put on a command stack. Undo takes back the user's command alone, and
 * the triggers then answer that as they do any edit.
 *
 * <p>In a {@code TransactionalEditingDomain} they fire before the commit instead, inside the
 * transaction. A rollback or an undo takes their edits back with it, and is not answered.
 *
 * <p>Not thread-safe, but for such a domain: use it on the thread that edits the model, and close
 * it when done.
 */
public final class Triggers implements AutoCloseable {
  private static final long DEFAULT_LIMIT = 100_000;

  private final Firings firings;
  private final Notifier model;
  private final StackFollower stacks = new StackFollower();
  private volatile @Nullable CommitFirings commits;
  private long limit = DEFAULT_LIMIT;

  /** The edits and cascades under way. */
  private int depth;

  private volatile boolean closed;

  private Triggers(Notifier model, Firings firings) {
    this.model = model;
    this.firings = firings;
  }

  /** Returns triggers that fire an agenda's activations by priority. */
  public static Triggers on(Agenda agenda) {
    return on(agenda, Agenda::next);
  }

  /** Returns triggers that fire what the strategy chooses. */
  public static Triggers on(Agenda agenda, FiringStrategy strategy) {
    return new Triggers(agenda.model(), new AgendaFirings(agenda, requireNonNull(strategy)));
  }

  /**
   * Returns triggers that fire a problem's rules on the model as a {@link Transformation} does. A
   * rule's {@code limit} counts within each cascade.
   */
  public static Triggers on(Notifier model, Problem problem) {
    return new Triggers(
        model,
        Domain.read(
            model,
            () ->
                new Stepper(
                    problem.internal().fittedTo(model),
                    model,
                    NetworkOptions.DEFAULT,
                    () -> false)));
  }

  /** Sets the most firings in one cascade; the default is 100,000. */
  public Triggers limit(long mostFirings) {
    if (mostFirings < 1) {
      throw new IllegalArgumentException("The limit must be at least 1, not " + mostFirings);
    }
    limit = mostFirings;
    return this;
  }

  /**
   * Fires after each execution, undo and redo on the stack. If it is the stack of the model's
   * {@code TransactionalEditingDomain}, fires before each commit in that domain.
   *
   * @param onFailure gets what a cascade throws, which the stack would blame on the command; before
   *     a commit, what it throws in turn is a veto
   */
  public Registration follow(CommandStack stack, Consumer<RuntimeException> onFailure) {
    requireOpen();
    Domain domain = Domain.of(model);
    if (domain == null || !domain.hasStack(stack)) {
      return stacks.keep(
          StackFollower.afterCommands(stack, StackFollower.guarded(this::fireAll, onFailure)));
    }
    CommitFirings inDomain = commitsOf(domain);
    Runnable watchers = StackFollower.guarded(() -> tellWatchers(domain), onFailure);
    return domain.read(
        () ->
            stacks.keep(
                inDomain.beforeEachCommit(onFailure),
                StackFollower.afterCommands(stack, watchers)));
  }

  /**
   * Makes the edits, then calls {@link #fireAll}. If they throw, nothing fires until the next
   * cascade.
   */
  public long edit(Runnable edits) {
    requireOpen();
    Domain domain = Domain.of(model);
    if (domain != null) {
      CommitFirings inDomain = commitsOf(domain);
      if (domain.writing() == null) {
        return editInTransactions(inDomain, edits);
      }
    }
    depth++;
    try {
      edits.run();
    } finally {
      depth--;
    }
    return fireAll();
  }

  /**
   * Fires until nothing is enabled, and returns the number of firings. Within {@link #edit} or a
   * job it returns 0, and leaves the firing to the call that is under way. If the model needs a
   * transaction and this thread has none, it starts one, which is on no command stack.
   *
   * @throws RunawayException if there is more to fire at the limit
   * @throws IllegalStateException within an EMF notification, or after closing
   */
  public long fireAll() {
    requireOpen();
    Domain domain = Domain.of(model);
    return domain == null ? fire() : commitsOf(domain).inTransaction(this::fire);
  }

  /** Stops following stacks, and takes its own adapters off the model. An agenda stays open. */
  @Override
  public void close() {
    Domain.visit(
        model,
        () -> {
          if (!closed) {
            closed = true;
            stacks.leaveAll();
            firings.close();
          }
        });
  }

  private CommitFirings commitsOf(Domain domain) {
    return domain.read(
        () -> {
          CommitFirings known = commits;
          if (known == null) {
            firings.keepHistory(domain);
            known = new CommitFirings(domain, this::fire);
            commits = known;
          }
          return known;
        });
  }

  /** The edits start their own transactions, so each of those gets a cascade. */
  private long editInTransactions(CommitFirings inDomain, Runnable edits) {
    long before = inDomain.firings();
    Registration listener =
        inDomain.beforeEachCommit(
            failure -> {
              throw failure;
            });
    try {
      edits.run();
    } finally {
      listener.close();
    }
    long fired = inDomain.firings() - before;
    return fired > 0 ? fired : fireAll();
  }

  /** No cascade follows an undo or a rollback, yet a rule that keeps a view must hear of it. */
  private void tellWatchers(Domain domain) {
    Transaction transaction = domain.own();
    if (transaction == null ? domain.read(this::hasWatcherWaiting) : transaction.isUndoOrRedo()) {
      commitsOf(domain).inTransaction(() -> fireWhile(this::hasWatcherWaiting));
    }
  }

  private boolean hasWatcherWaiting() {
    return !closed && firings.nextOnlyWatches();
  }

  private long fire() {
    return fireWhile(() -> !closed);
  }

  private long fireWhile(BooleanSupplier goesOn) {
    if (depth > 0 || !goesOn.getAsBoolean()) {
      return 0;
    }
    depth++;
    try {
      return cascade(goesOn);
    } finally {
      depth--;
    }
  }

  private long cascade(BooleanSupplier goesOn) {
    firings.begin();
    Set<String> lateRules = new TreeSet<>();
    for (long fired = 0; fired < limit; fired++) {
      String rule = goesOn.getAsBoolean() ? firings.fireNext() : null;
      if (rule == null) {
        return fired;
      } else if (fired >= limit / 2) {
        lateRules.add(rule);
      }
    }
    if (goesOn.getAsBoolean() && firings.canFire()) {
      throw new RunawayException(limit, lateRules);
    }
    return limit;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("These triggers are closed; make new ones with Triggers.on");
    }
  }
}
