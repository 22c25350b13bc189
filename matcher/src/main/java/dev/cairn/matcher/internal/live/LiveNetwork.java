package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/** Keeps a network in step with a live model, and calls its listeners. For one thread. */
public final class LiveNetwork {
  private record ViewKey(Pattern pattern, List<Integer> keyColumns) {}

  private final Notifier model;
  private final Function<Network, Offload> offloader;
  private final PendingHooks hooks = new PendingHooks();
  private final Map<ViewKey, View> views = new HashMap<>();
  private final List<Prepared<?>> parts = new ArrayList<>();
  private final Set<Watch> watches = new LinkedHashSet<>();
  private final Set<String> earlierWarnings = new LinkedHashSet<>();
  private @Nullable Generation generation;
  private @Nullable Gate gate;
  private boolean callsMayBeDue;
  private boolean calling;

  public LiveNetwork(Notifier model, NetworkOptions options, Function<Network, Offload> offloader) {
    this.model = model;
    this.offloader = offloader;
    generation = new Generation(model, options, offloader, hooks::edited);
  }

  public Notifier model() {
    return model;
  }

  /** From now on, listeners hear of committed states only, and {@link #read} takes the lock. */
  public void guardWith(Gate newGate) {
    gate = newGate;
  }

  /** Runs something that touches the model or this network. */
  public <T> T read(Supplier<T> reader) {
    return gate == null ? reader.get() : gate.read(reader);
  }

  /** Like {@link #read}, with no result. */
  public void visit(Runnable reader) {
    if (gate == null) {
      reader.run();
    } else {
      gate.read(
          () -> {
            reader.run();
            return true;
          });
    }
  }

  public void requireOpen() {
    generation();
  }

  public View view(Pattern pattern) {
    return view(pattern, List.of());
  }

  /** Adds a hook for the first edit after each flush, and returns what removes it. */
  public Runnable onPending(Runnable hook) {
    requireOpen();
    return hooks.add(hook);
  }

  /** Brings the store up to date and, unless a listener is running, calls the listeners. */
  public void flush() {
    settle();
    if (callsMayBeDue && !calling && isCommitted()) {
      calling = true;
      try {
        callListeners();
      } finally {
        calling = false;
      }
    }
  }

  /** Brings the store up to date, and calls no listener. */
  public void settle() {
    Generation current = generation();
    if (hooks.isRunning() || current.tracker().isWithinNotification()) {
      throw new IllegalStateException(
          "The engine cannot be read within an EMF notification, when it may have heard only a part of the edit; read it afterwards, or use a MatchListener");
    }
    if (hooks.takePending()) {
      callsMayBeDue |= !watches.isEmpty();
    }
    current.settle();
    if (current.network().hasOverflowed()) {
      // The model may have been mended since, and only a new network can tell.
      renew(current).settle();
    } else if (current.isWornOut() && isCommitted()) {
      collectCalls();
      renew(current).takeOver(current.network().patterns());
    } else if (current.hasIdsToRecycle() && isCommitted()) {
      collectCalls();
      current.recycleIds();
    }
  }

  public List<String> warnings() {
    return Stream.concat(earlierWarnings.stream(), generation().warnings().stream())
        .distinct()
        .toList();
  }

  public void close() {
    if (generation != null) {
      generation.dispose();
      generation = null;
      watches.forEach(Watch::close);
      watches.clear();
      hooks.clear();
      parts.forEach(Prepared::forget);
      if (gate != null) {
        gate.close();
      }
    }
  }

  Generation generation() {
    if (generation == null) {
      throw new IllegalStateException("This engine is closed; make a new one with QueryEngine.on");
    }
    return generation;
  }

  View view(Pattern pattern, List<Integer> keyColumns) {
    return views.computeIfAbsent(
        new ViewKey(pattern, keyColumns), key -> new View(this, pattern, keyColumns));
  }

  <T> Prepared<T> prepare(Function<Network, T> builder) {
    Prepared<T> part = new Prepared<>(this, builder);
    parts.add(part);
    return part;
  }

  Runnable listen(Watch watch, boolean replay) {
    if (replay) {
      callsMayBeDue = true;
    } else {
      watch.skipPresent();
    }
    watches.add(watch);
    return () ->
        visit(
            () -> {
              if (watches.remove(watch)) {
                watch.close();
              }
            });
  }

  /** Calls that are collected cannot be taken back, so none is while a rollback may come. */
  private boolean isCommitted() {
    return gate == null || !gate.isUncommitted();
  }

  private void callListeners() {
    while (callsMayBeDue) {
      collectCalls();
      callsMayBeDue = false;
      boolean finished = false;
      try {
        List.copyOf(watches).forEach(Watch::callListener);
        finished = true;
      } finally {
        callsMayBeDue |= !finished;
      }
      if (generation == null) {
        return;
      }
      settle();
    }
  }

  private void collectCalls() {
    for (Watch watch : watches) {
      watch.collect(generation());
    }
  }

  private Generation renew(Generation old) {
    watches.forEach(watch -> watch.leave(old));
    earlierWarnings.addAll(old.warnings());
    old.dispose();
    parts.forEach(Prepared::forget);
    Generation next = new Generation(model, old.network().options(), offloader, hooks::edited);
    generation = next;
    watches.forEach(watch -> watch.moveTo(next.network()));
    callsMayBeDue |= !watches.isEmpty();
    return next;
  }
}
