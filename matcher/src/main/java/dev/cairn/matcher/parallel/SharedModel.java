package dev.cairn.matcher.parallel;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.parallel.LazyReads;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Notifier;

/**
 * A model and its queries under a read-write lock: any number of readers, or one writer.
 * Thread-safe, provided that the model is touched only within {@link #read} and {@link #write}.
 *
 * <p>EMF writes to a model even while it is read, to create lists and resolve proxies. That is done
 * here before readers are let in, so they may read the stored features of all objects in the model.
 * Derived features, and objects outside the model, are only as safe as their own code.
 */
public final class SharedModel implements AutoCloseable {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Patterns patterns;
  private final QueryEngine engine;
  private final LazyReads lazyReads;
  private final Map<List<Object>, SharedQuery> queries = new HashMap<>();
  private boolean readable;

  private SharedModel(Notifier model, Patterns patterns, QueryEngine engine) {
    this.patterns = patterns;
    this.engine = engine;
    lazyReads = new LazyReads(model);
  }

  /**
   * Shares an object with its contents, a resource or a resource set; see {@link QueryEngine#on}.
   */
  public static SharedModel on(Notifier model, Patterns patterns) {
    return new SharedModel(model, patterns, QueryEngine.on(model, patterns));
  }

  /**
   * Shares a model whose matches are updated in the background after each write, while the next
   * writer has its turn; see {@link QueryEngine#onThreads}.
   */
  public static SharedModel onThreads(Notifier model, Patterns patterns, int threads) {
    return new SharedModel(model, patterns, QueryEngine.onThreads(model, patterns, threads));
  }

  /**
   * Returns the matches of a pattern, indexed by the given parameters, in a form that all readers
   * can use at once. They are kept up to date until the model is closed. This counts as a write.
   *
   * @throws InputException if there is no such pattern
   * @throws IllegalArgumentException if it lacks one of the parameters
   */
  public SharedQuery query(String pattern, String... keyParameters) {
    List<String> key = List.of(keyParameters);
    return exclusively(
        () -> {
          Query source = engine.query(pattern);
          Pattern declared = patterns.internal().require(pattern);
          return queries.computeIfAbsent(
              List.of(declared, key), unused -> new SharedQuery(this, source, declared, key));
        });
  }

  /**
   * Runs a reader, which must not edit the model, beside any others. It sees all earlier writes and
   * no part of a later one. The first reader after a write calls the engine's listeners, alone.
   *
   * @throws IllegalStateException within a write or a listener, which can read the engine instead
   */
  public <T> T read(Supplier<T> reader) {
    if (lock.isWriteLockedByCurrentThread()) {
      throw new IllegalStateException(
          "A writer or listener cannot start a read or use a SharedQuery; read the QueryEngine that write passes instead");
    } else if (lock.getReadHoldCount() > 0) {
      return reader.get();
    }
    enterAsReader();
    try {
      return reader.get();
    } finally {
      lock.readLock().unlock();
    }
  }

  /**
   * Runs a writer alone. It may edit the model, read the engine and add listeners, but must not use
   * the engine after it returns, except in those listeners. If it throws, its edits stay.
   *
   * @throws IllegalStateException within a read, where it would wait for itself
   */
  public void write(Consumer<QueryEngine> writer) {
    exclusively(
        () -> {
          // Throws if the model is closed, before anything is edited.
          engine.propagate();
          writer.accept(engine);
          engine.propagate();
          return engine;
        });
  }

  /** Waits for the readers and writers, then closes the engine. It can be called again. */
  @Override
  public void close() {
    exclusively(
        () -> {
          engine.close();
          lazyReads.dispose();
          return engine;
        });
  }

  private <T> T exclusively(Supplier<T> action) {
    if (lock.getReadHoldCount() > 0) {
      throw new IllegalStateException(
          "A reader cannot write, add a query or close the model, since it would wait for itself; do that before or after the read");
    }
    lock.writeLock().lock();
    try {
      readable = false;
      return action.get();
    } finally {
      lock.writeLock().unlock();
    }
  }

  private void enterAsReader() {
    lock.readLock().lock();
    if (!readable) {
      lock.readLock().unlock();
      lock.writeLock().lock();
      try {
        makeReadable();
        lock.readLock().lock();
      } finally {
        lock.writeLock().unlock();
      }
    }
  }

  /** Listeners may edit the model, and resolving a proxy may change the matches. */
  private void makeReadable() {
    if (!readable) {
      engine.flush();
      do {
        lazyReads.makeAll();
        engine.flush();
      } while (lazyReads.areDue());
      readable = true;
    }
  }
}
