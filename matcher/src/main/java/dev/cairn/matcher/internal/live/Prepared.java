package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.engine.Network;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a network that is built at its first use, and again in each new generation. */
final class Prepared<T> {
  private final LiveNetwork live;
  private final Function<Network, T> builder;
  private @Nullable T part;

  Prepared(LiveNetwork live, Function<Network, T> builder) {
    this.live = live;
    this.builder = builder;
  }

  /** Flushes the engine, and returns the part, ready to be read. */
  T current() {
    live.flush();
    while (part == null) {
      part = builder.apply(live.generation().network());
      // Loading a feature may have resolved proxies, and so changed the model.
      live.flush();
    }
    return part;
  }

  void forget() {
    part = null;
  }
}
