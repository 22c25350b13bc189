package dev.cairn.matcher;

/**
 * A listener or hook of a {@link QueryEngine}. Use it on that engine's thread.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface Registration extends AutoCloseable {
  /**
   * Ends the calls at once, even those that are due. It can be called again, and from a listener.
   */
  @Override
  void close();
}
