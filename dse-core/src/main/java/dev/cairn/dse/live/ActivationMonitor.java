package dev.cairn.dse.live;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects the activations of an agenda that have entered an enabled state since it was last
 * cleared, and drops those that are no longer enabled. Use it on the agenda's thread.
 */
public final class ActivationMonitor implements AutoCloseable {
  private final Runnable refresh;
  private final Consumer<ActivationMonitor> leave;
  private final Set<LiveActivation> collected = new LinkedHashSet<>();

  ActivationMonitor(Runnable refresh, Consumer<ActivationMonitor> leave) {
    this.refresh = refresh;
    this.leave = leave;
  }

  /** Returns a snapshot, oldest first. */
  public List<LiveActivation> activations() {
    refresh.run();
    return List.copyOf(collected);
  }

  /** Forgets the activations so far; they stay on the agenda. */
  public void clear() {
    refresh.run();
    collected.clear();
  }

  /** Stops collecting, and forgets all. */
  @Override
  public void close() {
    leave.accept(this);
    collected.clear();
  }

  void add(LiveActivation activation) {
    collected.add(activation);
  }

  void remove(LiveActivation activation) {
    collected.remove(activation);
  }
}
