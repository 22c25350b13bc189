package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.engine.Network;
import java.util.List;
import java.util.function.Function;

/** Takes work off one network. The defaults take none. Only the network's thread calls it. */
public interface Offload {
  /** Leaves all work to the network. */
  Function<Network, Offload> NONE = network -> new Offload() {};

  /** Passes on the changes that were made to the store, without waiting for their effects. */
  default void handOver() {}

  /** Returns what {@link Network#warnings} would have, had it done the work itself. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns the most values that are interned in any other store. */
  default int internedCount() {
    return 0;
  }

  /** Ends the work. It can be called again. */
  default void close() {}
}
