package dev.cairn.dse.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Registration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;

/** Keeps the listeners that someone has on command stacks and their domains. */
public final class StackFollower {
  private final Set<Registration> registrations = ConcurrentHashMap.newKeySet();

  /** Returns the task, with what it throws going to the handler. */
  public static Runnable guarded(Runnable task, Consumer<RuntimeException> onFailure) {
    requireNonNull(onFailure);
    return () -> {
      try {
        task.run();
      } catch (RuntimeException failure) {
        onFailure.accept(failure);
      }
    };
  }

  /** Runs the task after each execution, undo and redo on the stack. */
  public static Registration afterCommands(CommandStack stack, Runnable task) {
    CommandStackListener listener = event -> task.run();
    stack.addCommandStackListener(listener);
    return () -> stack.removeCommandStackListener(listener);
  }

  /** Returns what ends the listeners, unless {@link #leaveAll} comes first. */
  public Registration keep(Registration... listeners) {
    Registration all =
        new Registration() {
          @Override
          public void close() {
            if (registrations.remove(this)) {
              List.of(listeners).forEach(Registration::close);
            }
          }
        };
    registrations.add(all);
    return all;
  }

  public boolean followsAny() {
    return !registrations.isEmpty();
  }

  public void leaveAll() {
    List.copyOf(registrations).forEach(Registration::close);
  }
}
