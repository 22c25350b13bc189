package dev.cairn.matcher.internal.parallel;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One container's part of the network, on its own copy of the facts. For that container's thread.
 */
final class Share {
  /** What other threads may know of a share. */
  record Summary(List<String> warnings, int internedCount) {}

  private final FactStore store = new FactStore();
  private final CellBatch.Reader factReader = new CellBatch.Reader(store.values());
  private final Network network;
  private final LocalPatterns local;
  private final Map<Pattern, Inlet> inlets = new HashMap<>();
  private final List<Outlet> outlets = new ArrayList<>();
  private volatile Summary summary = new Summary(List.of(), 0);

  Share(NetworkOptions options) {
    network = new Network(store, options);
    local = new LocalPatterns(network.normalizer().calls());
  }

  void apply(FactChanges changes) {
    changes.applyTo(store, factReader);
  }

  /** Lets calls of the pattern, which has about so many rows, read what {@link #receive} gets. */
  void openInlet(Pattern pattern, double rows) {
    Inlet inlet = new Inlet(pattern.arity(), store.values(), () -> {});
    inlets.put(pattern, inlet);
    local.replace(pattern, network.standIn(pattern.name(), pattern.columnTypes(), inlet, rows));
  }

  void receive(Pattern pattern, CellBatch changes) {
    requireNonNull(inlets.get(pattern)).receive(changes);
  }

  /** Evaluates the pattern from now on, and sends its matches to the destination. */
  void openOutlet(Pattern pattern, Consumer<CellBatch> destination) {
    outlets.add(
        new Outlet(network.node(local.of(pattern)).subscribe(), store.values(), destination));
  }

  /** Works out and sends the effects of the messages so far. */
  void publish() {
    outlets.forEach(Outlet::publish);
    // Ids come with the facts, so one that was given out here means another object elsewhere.
    if (store.ids().pin() > 0) {
      throw new IllegalStateException(
          "Java code in a pattern returned a model object, which a matcher thread cannot identify; return data, or use QueryEngine.on");
    }
    summary = new Summary(network.warnings(), store.values().internedCount());
  }

  /** Returns the state after the latest {@link #publish}. Any thread may call this. */
  Summary summary() {
    return summary;
  }
}
