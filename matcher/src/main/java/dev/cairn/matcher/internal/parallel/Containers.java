package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.live.Offload;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Has containers evaluate the patterns of a network, which keeps only a copy of their matches. To
 * read such a copy is to wait for the global fixpoint. For the network's thread.
 */
public final class Containers implements Offload, FactListener {
  private static final int MOST_THREADS = 1024;

  private record Running(Container container, FactFeed feed) {}

  private record Import(Pattern pattern, Container receiver) {}

  private final Network network;
  private final FactStore store;
  private final Runnable atBoundary;
  private final Termination termination;
  private final Placement placement;
  private final ReadyMetamodels metamodels = new ReadyMetamodels();
  private final List<Running> running = new ArrayList<>();
  private final Set<Import> imports = new HashSet<>();
  private final List<Inlet> copies = new ArrayList<>();
  private final Queue<Runnable> arrivals = new ConcurrentLinkedQueue<>();
  private int classesReady;

  private Containers(Network network, int threads, Runnable atBoundary) {
    this.network = network;
    this.atBoundary = atBoundary;
    store = network.store();
    termination = new Termination(threads);
    placement = new Placement(network, threads);
  }

  /** Returns what gives a network up to so many containers. Each starts with its first pattern. */
  public static Function<Network, Offload> upTo(int threads) {
    return upTo(threads, () -> {});
  }

  /** Takes what each thread runs between the steps of the protocol, to vary the schedule. */
  static Function<Network, Offload> upTo(int threads, Runnable atBoundary) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "The matcher takes from 1 to " + MOST_THREADS + " threads, not " + threads);
    }
    return network -> {
      Containers containers = new Containers(network, threads, atBoundary);
      network.store().listen(containers);
      network.delegateTo(containers::copyOf);
      return containers;
    };
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    for (int i = 0; i < running.size(); i++) {
      running.get(i).feed().objectChanged(object, type, sign);
    }
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    for (int i = 0; i < running.size(); i++) {
      running.get(i).feed().valueChanged(feature, object, value, sign);
    }
  }

  @Override
  public void handOver() {
    termination.rethrowFailure();
    if (postFacts()) {
      copies.forEach(Node::markStale);
      // Otherwise they would pile up for a caller that never reads.
      takeArrivals();
    }
  }

  @Override
  public List<String> warnings() {
    termination.await();
    return running.stream()
        .flatMap(entry -> entry.container().summary().warnings().stream())
        .toList();
  }

  @Override
  public int internedCount() {
    int most = 0;
    for (int i = 0; i < running.size(); i++) {
      most = Math.max(most, running.get(i).container().summary().internedCount());
    }
    return most;
  }

  @Override
  public void close() {
    running.forEach(entry -> entry.container().stop());
  }

  private @Nullable Node copyOf(Pattern pattern) {
    if (placement.staysWithReader(pattern)) {
      return null;
    }
    // The store may refuse a feature, so all are loaded before any container hears of the pattern.
    Set<Source> read = Reach.from(pattern);
    Placement.featuresAmong(read).forEach(store::feature);
    read.forEach(source -> source.columnTypes().forEach(metamodels::include));
    Inlet copy = new Inlet(pattern.arity(), store.values(), this::catchUp);
    copies.add(copy);
    export(pattern, (owner, changes) -> arrivals.add(() -> copy.receive(changes)));
    return copy;
  }

  /** Has the pattern's owner evaluate it, and pass each batch of changes on from its own thread. */
  private void export(Pattern pattern, BiConsumer<Container, CellBatch> destination) {
    Running host = started(placement.ownerOf(pattern));
    Container owner = host.container();
    Placement.Needs needs = placement.needsOf(pattern);
    needs.features().forEach(feature -> host.feed().include(store.feature(feature)));
    postFacts();
    for (Pattern callee : needs.imports()) {
      if (imports.add(new Import(callee, owner))) {
        double rows = new JoinPlanner(network.normalizer(), store).estimates().rows(callee);
        owner.tell(share -> share.openInlet(callee, rows));
        export(
            callee,
            (sender, changes) -> sender.send(owner, share -> share.receive(callee, changes)));
      }
    }
    owner.tell(share -> share.openOutlet(pattern, changes -> destination.accept(owner, changes)));
  }

  private Running started(int number) {
    while (running.size() <= number) {
      Container container =
          new Container(running.size(), new Share(network.options()), termination, atBoundary);
      container.start();
      running.add(new Running(container, new FactFeed(store)));
    }
    return running.get(number);
  }

  private boolean postFacts() {
    if (classesReady < store.classes().size()) {
      classesReady = store.classes().size();
      store.classes().forEach(facts -> metamodels.include(facts.type()));
    }
    boolean posted = false;
    for (int i = 0; i < running.size(); i++) {
      posted |= running.get(i).feed().postTo(running.get(i).container());
    }
    return posted;
  }

  private void catchUp() {
    termination.await();
    takeArrivals();
  }

  private void takeArrivals() {
    for (Runnable arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
      arrival.run();
    }
  }
}
