package dev.cairn.matcher.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;

/**
 * A store, its tracker and its network. Nothing counts the uses of an interned value, which keeps
 * updates cheap; once most may be garbage, a new generation takes over.
 */
final class Generation {
  private static final int FEWEST_IDS_RECYCLED = 256;
  private static final int OBJECTS_PER_WAITING_ID = 8;
  private static final int SPARE_VALUES = 50_000;

  private final FactStore store = new FactStore();
  private final ModelTracker tracker;
  private final Network network;
  private final Offload offload;
  private long valueLimit = SPARE_VALUES;

  Generation(
      Notifier model,
      NetworkOptions options,
      Function<Network, Offload> offloader,
      Runnable onChange) {
    network = new Network(store, options);
    offload = offloader.apply(network);
    tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
    tracker.onChange(onChange);
  }

  ModelTracker tracker() {
    return tracker;
  }

  Network network() {
    return network;
  }

  void settle() {
    tracker.settle();
    offload.handOver();
  }

  List<String> warnings() {
    return Stream.concat(network.warnings().stream(), offload.warnings().stream()).toList();
  }

  void dispose() {
    offload.close();
    tracker.dispose();
  }

  /** Recycling brings every pattern up to date, so it waits for a batch of ids. */
  boolean hasIdsToRecycle() {
    int waiting = tracker.departedCount();
    return waiting >= FEWEST_IDS_RECYCLED
        && waiting >= store.objectCount() / OBJECTS_PER_WAITING_ID;
  }

  void recycleIds() {
    network.refreshAll();
    tracker.takeDeparted().forEach(store.ids()::release);
  }

  /** Tells whether there are far more interned values than the model and its matches explain. */
  boolean isWornOut() {
    if (internedCount() <= valueLimit) {
      return false;
    }
    allowValues(
        store.objectCount() + store.features().stream().mapToLong(FeatureFacts::size).sum());
    return internedCount() > valueLimit;
  }

  /** Evaluates the patterns of the generation before, to learn how many values they need. */
  void takeOver(List<Pattern> patterns) {
    patterns.forEach(network::node);
    settle();
    network.refreshAll();
    allowValues(internedCount());
  }

  /** Returns the cell of a value, or {@link Cells#NONE} for an object outside the model. */
  long cellOf(Object value) {
    if (value instanceof EObject object && !(value instanceof Enumerator)) {
      int id = store.ids().find(object);
      return store.classOf(id) == null ? Cells.NONE : id;
    }
    return store.values().encodeData(value);
  }

  List<Object> decode(long[] cells) {
    Object[] row = new Object[cells.length];
    for (int column = 0; column < row.length; column++) {
      row[column] = requireNonNull(store.values().decode(cells[column]));
    }
    return List.of(row);
  }

  List<List<Object>> decodeSorted(Rows rows) {
    rows.sort();
    List<List<Object>> decoded = new ArrayList<>(rows.size());
    long[] cells = new long[rows.width()];
    for (int row = 0; row < rows.size(); row++) {
      rows.read(row, cells);
      decoded.add(decode(cells));
    }
    return decoded;
  }

  private int internedCount() {
    return Math.max(store.values().internedCount(), offload.internedCount());
  }

  private void allowValues(long needed) {
    valueLimit = Math.max(valueLimit, SPARE_VALUES + 2 * needed);
  }
}
