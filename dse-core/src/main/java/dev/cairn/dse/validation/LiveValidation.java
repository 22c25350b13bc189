package dev.cairn.dse.validation;

import static java.util.Objects.requireNonNull;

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
import org.eclipse.emf.common.command.CommandStack;

/**
 * The violations of a model that is being edited. A refresh costs what the edits changed.
 *
 * <p>Not thread-safe: use it on the thread that edits the model, and close it when done. A refresh
 * within an EMF notification, or after closing, throws an {@link IllegalStateException}.
 */
public final class LiveValidation implements AutoCloseable {
  private final QueryEngine engine;
  private final List<Findings> findings = new ArrayList<>();
  private final Map<Object, ViolationListener> listeners = new LinkedHashMap<>();
  private final Deque<Runnable> due = new ArrayDeque<>();
  private final StackFollower stacks = new StackFollower(this::refresh);
  private boolean calling;
  private boolean closed;

  LiveValidation(QueryEngine engine, List<Check> checks) {
    this.engine = engine;
    for (Check check : checks) {
      Findings found = new Findings(check);
      findings.add(found);
      engine.query(check.query()).replayAndListen(found);
    }
  }

  /** Refreshes, and returns a snapshot: by constraint as declared, then oldest first. */
  public List<Violation> violations() {
    refresh();
    return findings.stream().flatMap(Findings::violations).toList();
  }

  /** Refreshes, then tells the listener of the changes from now on. */
  public Registration listen(ViolationListener listener) {
    requireNonNull(listener);
    refresh();
    Object ticket = new Object();
    listeners.put(ticket, listener);
    return () -> listeners.remove(ticket);
  }

  /**
   * Refreshes after each execution, undo and redo on the stack.
   *
   * @param onFailure gets what a listener throws, which the stack would blame on the command
   */
  public Registration follow(CommandStack stack, Consumer<RuntimeException> onFailure) {
    refresh();
    return stacks.follow(stack, onFailure);
  }

  /** Takes in the edits so far, and tells the listeners; call it when an edit is complete. */
  public void refresh() {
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

  /**
   * Returns, for each pattern in which an expression threw, the first such failure. The row was
   * dropped, so a violation may be missing.
   */
  public List<String> warnings() {
    refresh();
    return engine.warnings();
  }

  /** Ends all calls, and takes all adapters off the model. It can be called again. */
  @Override
  public void close() {
    closed = true;
    due.clear();
    stacks.leaveAll();
    findings.forEach(Findings::close);
    engine.close();
  }

  private void collectCalls() {
    engine.flush();
    findings.forEach(found -> found.collectChanges(this::owe));
  }

  private void owe(Consumer<ViolationListener> call) {
    for (Object ticket : listeners.keySet()) {
      due.add(() -> Optional.ofNullable(listeners.get(ticket)).ifPresent(call));
    }
  }
}
