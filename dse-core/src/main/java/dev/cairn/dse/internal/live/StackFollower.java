package dev.cairn.dse.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Registration;
import java.util.EventObject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;

/** Runs a task after each execution, undo and redo on some command stacks. */
public final class StackFollower {
  private final Runnable task;
  private final Set<Registration> registrations = new LinkedHashSet<>();

  public StackFollower(Runnable task) {
    this.task = task;
  }

  /** A stack would blame the user's command for what the task throws, so the handler gets that. */
  public Registration follow(CommandStack stack, Consumer<RuntimeException> onFailure) {
    requireNonNull(onFailure);
    var listener = new Listener(stack, onFailure);
    stack.addCommandStackListener(listener);
    registrations.add(listener);
    return listener;
  }

  public void leaveAll() {
    List.copyOf(registrations).forEach(Registration::close);
  }

  private final class Listener implements CommandStackListener, Registration {
    private final CommandStack stack;
    private final Consumer<RuntimeException> onFailure;

    Listener(CommandStack stack, Consumer<RuntimeException> onFailure) {
      this.stack = stack;
      this.onFailure = onFailure;
    }

    @Override
    public void commandStackChanged(EventObject event) {
      try {
        task.run();
      } catch (RuntimeException failure) {
        onFailure.accept(failure);
      }
    }

    @Override
    public void close() {
      registrations.remove(this);
      stack.removeCommandStackListener(this);
    }
  }
}
