package dev.cairn.matcher.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * The queue of a container, and its logical clock, which counts its local fixpoints. Thread-safe.
 */
final class Mailbox<M> {
  private List<M> messages = new ArrayList<>();
  private long clock;
  private boolean closed;

  /**
   * Queues a message and reads the clock, in one step. A later clock has dealt with the message.
   */
  synchronized long post(M message) {
    messages.add(message);
    notifyAll();
    return clock;
  }

  /** Waits for messages and takes them, oldest first. Returns none once closed. */
  synchronized List<M> takeAll() {
    Waits.uninterruptibly(
        () -> {
          while (messages.isEmpty() && !closed) {
            wait();
          }
        });
    List<M> taken = closed ? List.of() : messages;
    messages = new ArrayList<>();
    return taken;
  }

  /** Advances and returns the clock, unless a message waits. All taken ones must be dealt with. */
  synchronized OptionalLong tickIfEmpty() {
    return messages.isEmpty() ? OptionalLong.of(++clock) : OptionalLong.empty();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
