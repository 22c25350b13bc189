package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.emf.MetamodelFit;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.language.PatternSet;
import dev.cairn.matcher.internal.live.LiveNetwork;
import dev.cairn.matcher.internal.live.Offload;
import dev.cairn.matcher.internal.parallel.Containers;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Live queries over an EMF model. An edit only leaves a note; the engine does its work when it is
 * next read or {@linkplain #flush flushed}, and calls listeners then.
 *
 * <p>Not thread-safe: use it on the thread that edits the model, and close it when done. A read
 * from within an EMF notification, or after closing, throws an {@link IllegalStateException}.
 */
public final class QueryEngine implements AutoCloseable {
  private final LiveNetwork live;
  private final List<PatternSet> sets = new ArrayList<>();
  private final Map<String, Query> queries = new HashMap<>();

  private QueryEngine(
      Notifier model,
      Patterns patterns,
      NetworkOptions options,
      Function<Network, Offload> offloader) {
    MetamodelFit.of(requireNonNull(model), patterns.internal().packages()).require();
    sets.add(patterns.internal());
    live = new LiveNetwork(model, options, offloader);
  }

  /**
   * Starts an engine on an object with its contents, a resource or a resource set.
   *
   * @throws InputException if the model has another metamodel, or its own copy of this one
   */
  public static QueryEngine on(Notifier model, Patterns patterns) {
    return new QueryEngine(model, patterns, NetworkOptions.DEFAULT, Offload.NONE);
  }

  /** Starts an engine with this back end for the patterns that ask for none. */
  public static QueryEngine on(Notifier model, Patterns patterns, MatcherBackend backend) {
    return new QueryEngine(model, patterns, NetworkOptions.DEFAULT.with(backend), Offload.NONE);
  }

  /**
   * Starts an engine with this back end and this algorithm for transitive closures.
   *
   * @throws IllegalArgumentException if the algorithm is for acyclic graphs only
   */
  public static QueryEngine on(
      Notifier model, Patterns patterns, MatcherBackend backend, ClosureAlgorithm closure) {
    return new QueryEngine(model, patterns, new NetworkOptions(backend, closure), Offload.NONE);
  }

  /**
   * Starts an engine that spreads its patterns over background threads. The engine itself is still
   * for one thread, on which its listeners run. The threads work on the edits from each {@link
   * #propagate} or flush on, and a read waits for them. What one of them throws is thrown by every
   * later read or flush. Closing the engine ends them.
   *
   * @throws IllegalArgumentException unless there are from 1 to 1024 threads
   */
  public static QueryEngine onThreads(Notifier model, Patterns patterns, int threads) {
    return new QueryEngine(model, patterns, NetworkOptions.DEFAULT, Containers.upTo(threads));
  }

  /** Starts an engine on background threads, with this back end and this closure algorithm. */
  public static QueryEngine onThreads(
      Notifier model,
      Patterns patterns,
      int threads,
      MatcherBackend backend,
      ClosureAlgorithm closure) {
    return new QueryEngine(
        model, patterns, new NetworkOptions(backend, closure), Containers.upTo(threads));
  }

  /**
   * Adds patterns to the running engine; adding the same ones again does nothing.
   *
   * @throws IllegalArgumentException if one has the name of a public pattern of this engine
   * @throws InputException if the model has its own copy of their metamodel
   */
  public void add(Patterns more) {
    live.visit(() -> addSet(more.internal()));
  }

  private void addSet(PatternSet added) {
    live.requireOpen();
    if (sets.contains(added)) {
      return;
    }
    for (String name : added.names()) {
      if (sets.stream().anyMatch(set -> set.names().contains(name))) {
        throw new IllegalArgumentException(
            "This engine already has a pattern '" + name + "'; give the new one another name");
      }
    }
    // The first instance of a further metamodel may be yet to come.
    MetamodelFit fit = MetamodelFit.of(live.model(), added.packages());
    if (!fit.copies().isEmpty()) {
      fit.require();
    }
    sets.add(added);
    queries.clear();
  }

  /**
   * Returns the handle of a pattern, through which it is read with no look-up by name.
   *
   * @throws InputException if there is no such pattern, if Cairn cannot run it, or if it reads a
   *     part of the model that {@link Models#warnings} speaks of
   */
  public Query query(String pattern) {
    return live.read(
        () -> {
          live.requireOpen();
          return queries.computeIfAbsent(pattern, name -> new Query(live.view(find(name))));
        });
  }

  /** Returns the matches of a pattern; short for {@code query(pattern).matches()}. */
  public List<Match> matches(String pattern) {
    return query(pattern).matches();
  }

  /** Returns the number of matches of a pattern; short for {@code query(pattern).count()}. */
  public int count(String pattern) {
    return query(pattern).count();
  }

  /**
   * Tells the listeners of all changes, those that they make themselves included. Every read does
   * this first. Called by a listener, it leaves the telling to the call that is under way.
   */
  public void flush() {
    live.visit(live::flush);
  }

  /**
   * Lets the {@linkplain #onThreads background threads}, if there are any, start on the edits so
   * far, for the patterns that have been read before. It calls no listener.
   */
  public void propagate() {
    live.visit(live::settle);
  }

  /**
   * Runs the hook at the first edit after each flush or read, so that it can schedule a flush. It
   * runs within an EMF notification, and so must neither read the engine nor edit the model. What
   * it throws is thrown by the next flush or read.
   */
  public Registration onPending(Runnable hook) {
    return live.onPending(requireNonNull(hook))::run;
  }

  /**
   * Returns, for each pattern in which an expression threw and so dropped a row, the first such
   * failure.
   */
  public List<String> warnings() {
    return live.read(live::warnings);
  }

  /** Removes the engine's adapters and listeners, and frees its memory. It can be called again. */
  @Override
  public void close() {
    live.visit(live::close);
  }

  /**
   * Returns Cairn's own form of the engine. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public LiveNetwork internal() {
    return live;
  }

  /** A public pattern hides a private one of another set. */
  private Pattern find(String name) {
    return Stream.concat(
            sets.stream().filter(set -> set.names().contains(name)),
            sets.stream().filter(set -> set.find(name).isPresent()))
        .findFirst()
        .orElse(sets.get(0))
        .requireOn(live.model(), name);
  }
}
