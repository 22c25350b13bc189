package dev.cairn.matcher;

/**
 * Takes back a listener, hook or rule. Use it on the thread of the object that returned it.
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
