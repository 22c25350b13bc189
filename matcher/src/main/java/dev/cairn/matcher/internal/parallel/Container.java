package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.limit.DeepStack;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A thread that delivers the messages of one queue to one share of the network. */
final class Container {
  private final int number;
  private final Share share;
  private final Termination termination;
  private final Runnable atBoundary;
  private final Mailbox<Consumer<Share>> mailbox = new Mailbox<>();
  private final long[] criteria;
  private final Thread thread;

  Container(int number, Share share, Termination termination, Runnable atBoundary) {
    this.number = number;
    this.share = share;
    this.termination = termination;
    this.atBoundary = atBoundary;
    criteria = new long[termination.containers()];
    Arrays.fill(criteria, Termination.NO_CRITERION);
    thread = DeepStack.thread(this::run, "cairn-matcher-" + number);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dead, thrown) -> termination.fail(thrown));
  }

  void start() {
    thread.start();
  }

  /** Posts a message from the thread that will wait for its effects. */
  void tell(Consumer<Share> message) {
    atBoundary.run();
    long clock = mailbox.post(message);
    atBoundary.run();
    termination.expect(number, clock);
  }

  /** Posts a message from this container's thread. */
  void send(Container receiver, Consumer<Share> message) {
    atBoundary.run();
    criteria[receiver.number] = receiver.mailbox.post(message);
  }

  Share.Summary summary() {
    return share.summary();
  }

  /** Drops the waiting messages, and waits for the thread to finish those that it has taken. */
  void stop() {
    mailbox.close();
    Waits.uninterruptibly(thread::join);
  }

  private void run() {
    for (List<Consumer<Share>> taken = mailbox.takeAll();
        !taken.isEmpty();
        taken = mailbox.takeAll()) {
      for (Consumer<Share> message : taken) {
        atBoundary.run();
        message.accept(share);
      }
      share.publish();
      atBoundary.run();
      mailbox.tickIfEmpty().ifPresent(this::report);
    }
  }

  private void report(long clock) {
    atBoundary.run();
    termination.report(number, clock, criteria);
  }
}
