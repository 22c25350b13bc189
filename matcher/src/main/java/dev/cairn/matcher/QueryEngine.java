package dev.cairn.matcher;

import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.engine.DecodedMatch;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Live queries over an EMF model. The engine listens to the model, and brings a pattern up to date
 * when it is next read. Use it from the thread that edits the model, and close it when done.
 */
public final class QueryEngine implements AutoCloseable {
  private final FactStore store = new FactStore();
  private final Network network = new Network(store);
  private final ModelTracker tracker;
  private final Patterns patterns;

  private QueryEngine(Notifier model, Patterns patterns) {
    this.patterns = patterns;
    tracker = ModelTracker.attach(model, store, ModelTracker.Features.ON_DEMAND);
  }

  /** Starts an engine on an object with its contents, a resource or a resource set. */
  public static QueryEngine on(Notifier model, Patterns patterns) {
    return new QueryEngine(model, patterns);
  }

  /** Returns the matches of a pattern, in an order that depends only on the model and its edits. */
  public List<Match> matches(String pattern) {
    Pattern definition = prepare(pattern);
    Function<long[], Match> decoder = DecodedMatch.decoder(definition, store.values());
    Rows rows = network.rows(definition);
    long[] cells = new long[rows.width()];
    List<Match> matches = new ArrayList<>(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      rows.read(row, cells);
      matches.add(decoder.apply(cells));
    }
    return Collections.unmodifiableList(matches);
  }

  /** Returns the number of matches of a pattern. */
  public int count(String pattern) {
    return network.node(prepare(pattern)).refresh().size();
  }

  /**
   * Returns, for each pattern in which an expression threw and so dropped a row, the first such
   * failure.
   */
  public List<String> warnings() {
    return network.warnings();
  }

  /** Stops listening to the model. */
  @Override
  public void close() {
    tracker.dispose();
  }

  private Pattern prepare(String name) {
    Pattern pattern = patterns.internal().require(name);
    tracker.settle();
    network.node(pattern);
    // Loading a feature for a new pattern may have resolved proxies.
    tracker.settle();
    IntList departed = tracker.takeDeparted();
    if (!departed.isEmpty()) {
      network.refreshAll();
      departed.forEach(store.ids()::release);
    }
    return pattern;
  }
}
