package dev.cairn.matcher.internal.live;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Tells hooks of the first edit after each settling. */
final class PendingHooks {
  private final List<Runnable> hooks = new CopyOnWriteArrayList<>();
  private @Nullable RuntimeException failure;
  private boolean pending;
  private boolean running;

  /** Adds a hook, and returns what removes it. */
  Runnable add(Runnable hook) {
    // An entry of its own, since the same hook may be added twice.
    Runnable entry = () -> runGuarded(hook);
    hooks.add(entry);
    return () -> hooks.remove(entry);
  }

  void clear() {
    hooks.clear();
  }

  void edited() {
    if (!pending) {
      pending = true;
      hooks.forEach(Runnable::run);
    }
  }

  boolean isRunning() {
    return running;
  }

  /** Tells whether there was an edit since the last call, or throws what a hook threw. */
  boolean takePending() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      failure = null;
      throw thrown;
    }
    boolean was = pending;
    pending = false;
    return was;
  }

  /** An exception within a notification would make EMF drop the notifications that follow. */
  private void runGuarded(Runnable hook) {
    running = true;
    try {
      hook.run();
    } catch (RuntimeException thrown) {
      failure = failure == null ? thrown : failure;
    } finally {
      running = false;
    }
  }
}
