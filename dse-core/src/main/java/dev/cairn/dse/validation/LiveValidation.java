package dev.cairn.dse.validation;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.live.StackFollower;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.Registration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notifier;

/**
 * The violations of a model that is being edited. A refresh costs what the edits changed.
 *
 * <p>Not thread-safe, unless the model is in a {@code TransactionalEditingDomain}: use it on the
 * thread that edits the model, and close it when done. A refresh within an EMF notification, or
 * after closing, throws an {@link IllegalStateException}.
 */
public final class LiveValidation implements AutoCloseable {
  private final Notifier model;
  private final QueryEngine engine;
  private final List<Findings> findings = new ArrayList<>();
  private final Map<Object, ViolationListener> listeners = new LinkedHashMap<>();
  private final Deque<Runnable> due = new ArrayDeque<>();
  private final StackFollower stacks = new StackFollower();
  private final StackFollower domains = new StackFollower();
  private boolean calling;
  private boolean closed;

  LiveValidation(Notifier model, QueryEngine engine, List<Check> checks) {
    this.model = model;
    this.engine = engine;
    for (Check check : checks) {
      Findings found = new Findings(check);
      findings.add(found);
      engine.query(check.query()).replayAndListen(found);
    }
  }

  /** Refreshes, and returns a snapshot: by constraint as declared, then oldest first. */
  public List<Violation> violations() {
    return refreshed(() -> findings.stream().flatMap(Findings::violations).toList());
  }

  /** Refreshes, then tells the listener of the changes from now on. */
  public Registration listen(ViolationListener listener) {
    requireNonNull(listener);
    return refreshed(
        () -> {
          Object ticket = new Object();
          listeners.put(ticket, listener);
          return () -> Domain.visit(model, () -> listeners.remove(ticket));
        });
  }

  /**
   * Refreshes after each execution, undo and redo on the stack. If it is the stack of the model's
   * {@code TransactionalEditingDomain}, refreshes after each commit in that domain, and listeners
   * hear of committed states only.
   *
   * @param onFailure gets what a listener throws, which the stack would blame on the command
   */
  public Registration follow(CommandStack stack, Consumer<RuntimeException> onFailure) {
    Runnable task = StackFollower.guarded(this::refresh, onFailure);
    Domain domain = Domain.of(model);
    return refreshed(
        () ->
            domain != null && domain.hasStack(stack)
                ? domains.keep(domain.afterCommit(task))
                : stacks.keep(StackFollower.afterCommands(stack, task)));
  }

  /** Takes in the edits so far, and tells the listeners; call it when an edit is complete. */
  public void refresh() {
    Domain.visit(model, this::tellListeners);
  }

  /**
   * Returns, for each pattern in which an expression threw, the first such failure. The row was
   * dropped, so a violation may be missing.
   */
  public List<String> warnings() {
    return refreshed(engine::warnings);
  }

  /** Ends all calls, and takes all adapters off the model. It can be called again. */
  @Override
  public void close() {
    Domain.visit(
        model,
        () -> {
          closed = true;
          due.clear();
          stacks.leaveAll();
          domains.leaveAll();
          findings.forEach(Findings::close);
          engine.close();
        });
  }

  private <T> T refreshed(Supplier<T> reader) {
    return Domain.read(
        model,
        () -> {
          tellListeners();
          return reader.get();
        });
  }

  private void tellListeners() {
    Domain followed = domains.followsAny() ? Domain.of(model) : null;
    if (followed != null && followed.isUncommitted()) {
      update();
      return;
    }
    collectCalls();
    if (calling) {
      return;
    }
    calling = true;
    try {
      while (!due.isEmpty()) {
        due.remove().run();
        if (due.isEmpty() && !closed) {
          collectCalls();
        }
      }
    } finally {
      calling = false;
    }
  }

  private void update() {
    engine.flush();
    findings.forEach(Findings::updateMessages);
  }

  private void collectCalls() {
    update();
    findings.forEach(found -> found.collectChanges(this::owe));
  }

  private void owe(Consumer<ViolationListener> call) {
    for (Object ticket : listeners.keySet()) {
      due.add(() -> Optional.ofNullable(listeners.get(ticket)).ifPresent(call));
    }
  }
}
