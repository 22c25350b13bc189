package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.live.Firings;
import dev.cairn.dse.internal.live.StackFollower;
import dev.cairn.dse.internal.live.Stepper;
import dev.cairn.matcher.Registration;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Fires rules until none is enabled, once an edit is complete: after a command, at the end of
 * {@link #edit}, or on {@link #fireAll}. It never fires within an EMF notification.
 *
 * <p>Triggered edits are not put on a command stack. Undo takes back the user's command alone, and
 * the triggers then answer that as they do any edit.
 *
 * <p>Not thread-safe: use it on the thread that edits the model, and close it when done.
 */
public final class Triggers implements AutoCloseable {
  private static final long DEFAULT_LIMIT = 100_000;

  private final Firings firings;
  private final StackFollower stacks = new StackFollower(this::fireAll);
  private long limit = DEFAULT_LIMIT;

  /** The edits and cascades under way. */
  private int depth;

  private boolean closed;

  private Triggers(Firings firings) {
    this.firings = firings;
  }

  /** Returns triggers that fire an agenda's activations by priority. */
  public static Triggers on(Agenda agenda) {
    return on(agenda, Agenda::next);
  }

  /** Returns triggers that fire what the strategy chooses. */
  public static Triggers on(Agenda agenda, FiringStrategy strategy) {
    return new Triggers(new AgendaFirings(requireNonNull(agenda), requireNonNull(strategy)));
  }

  /**
   * Returns triggers that fire a problem's rules on the model as a {@link Transformation} does. A
   * rule's {@code limit} counts within each cascade.
   */
  public static Triggers on(Notifier model, Problem problem) {
    return new Triggers(
        new Stepper(
            problem.internal().fittedTo(model), model, NetworkOptions.DEFAULT, () -> false));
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
   * Fires after each execution, undo and redo on the stack.
   *
   * @param onFailure gets what a cascade throws, which the stack would blame on the command
   */
  public Registration follow(CommandStack stack, Consumer<RuntimeException> onFailure) {
    requireOpen();
    return stacks.follow(stack, onFailure);
  }

  /**
   * Makes the edits, then calls {@link #fireAll}. If they throw, nothing fires until the next
   * cascade.
   */
  public long edit(Runnable edits) {
    requireOpen();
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
   * job it returns 0, and leaves the firing to the call that is under way.
   *
   * @throws RunawayException if there is more to fire at the limit
   * @throws IllegalStateException within an EMF notification, or after closing
   */
  public long fireAll() {
    requireOpen();
    if (depth > 0) {
      return 0;
    }
    depth++;
    try {
      return cascade();
    } finally {
      depth--;
    }
  }

  /** Stops following stacks, and takes its own adapters off the model. An agenda stays open. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      stacks.leaveAll();
      firings.close();
    }
  }

  private long cascade() {
    firings.begin();
    Set<String> lateRules = new TreeSet<>();
    for (long fired = 0; fired < limit; fired++) {
      String rule = closed ? null : firings.fireNext();
      if (rule == null) {
        return fired;
      } else if (fired >= limit / 2) {
        lateRules.add(rule);
      }
    }
    if (!closed && firings.canFire()) {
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
