package dev.cairn.matcher.internal.parallel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Detects the global fixpoint with the logical clocks of Bergmann, Ráth and Varró (2009).
 * Thread-safe.
 *
 * <p>Whoever posts a message learns the receiver's clock, which becomes a criterion: the receiver
 * has yet to report a later one. A container reports its clock together with the criteria of what
 * it sent, so no report can settle a message without raising the demand for its consequences.
 */
final class Termination {
  /** The criterion for a container that was sent nothing. */
  static final long NO_CRITERION = -1;

  private final long[] reported;
  private final long[] criteria;
  private volatile @Nullable Throwable failure;

  Termination(int containers) {
    reported = new long[containers];
    criteria = new long[containers];
    Arrays.fill(criteria, NO_CRITERION);
  }

  int containers() {
    return reported.length;
  }

  /** Demands that the container reports a clock later than this one. */
  synchronized void expect(int container, long clock) {
    criteria[container] = Math.max(criteria[container], clock);
  }

  /** Takes a container's local fixpoint, and its criterion for each container. */
  synchronized void report(int container, long clock, long[] itsCriteria) {
    reported[container] = clock;
    for (int receiver = 0; receiver < criteria.length; receiver++) {
      expect(receiver, itsCriteria[receiver]);
    }
    if (isReached()) {
      notifyAll();
    }
  }

  /** Ends all waiting, now and later, with the first failure. */
  synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    notifyAll();
  }

  synchronized boolean isReached() {
    for (int container = 0; container < criteria.length; container++) {
      if (reported[container] <= criteria[container]) {
        return false;
      }
    }
    return true;
  }

  /** Waits for the global fixpoint, or throws what a container threw. */
  synchronized void await() {
    Waits.uninterruptibly(
        () -> {
          while (failure == null && !isReached()) {
            wait();
          }
        });
    rethrowFailure();
  }

  /**
   * Throws what a container threw, as it is, so that callers catch what they would without threads.
   */
  void rethrowFailure() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new IllegalStateException("A thread of the matcher failed", thrown);
    }
  }
}
