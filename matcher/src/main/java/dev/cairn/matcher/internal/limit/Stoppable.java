package dev.cairn.matcher.internal.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Ends work that is too deep down to ask a budget, such as coding one state or updating one table.
 * Any loop that can take long calls {@link #poll} now and then. What the work was changing is left
 * halfway, and must not be used again.
 */
public final class Stoppable {

  private static final ThreadLocal<BooleanSupplier> IS_OVERDUE =
      ThreadLocal.withInitial(() -> () -> false);

  private static final ThreadLocal<Integer> STOPS = ThreadLocal.withInitial(() -> 0);

  /** An error, so that no handler for the failures of users' code takes it. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1L;

    Stop() {
      super("the time is up; let this pass", null, true, false);
    }
  }

  private Stoppable() {}

  /** Does work on this thread, and tells whether it ended before the condition came to hold. */
  public static boolean run(BooleanSupplier isOverdue, Runnable work) {
    BooleanSupplier outer = IS_OVERDUE.get();
    IS_OVERDUE.set(isOverdue);
    try {
      work.run();
      return true;
    } catch (Stop stop) {
      STOPS.set(STOPS.get() + 1);
      return false;
    } finally {
      IS_OVERDUE.set(outer);
    }
  }

  /** Like {@link #run}, for work that has a result. */
  public static <T> Optional<T> get(BooleanSupplier isOverdue, Supplier<T> work) {
    List<T> result = new ArrayList<>(1);
    run(isOverdue, () -> result.add(work.get()));
    return result.stream().findFirst();
  }

  /** Does work that must not be cut short, such as a call of the user's listener. */
  public static void shield(Runnable work) {
    run(() -> false, work);
  }

  /** Returns how often work on this thread has been left halfway. */
  public static int stops() {
    return STOPS.get();
  }

  /** Costs about as much as reading the clock. */
  public static void poll() {
    if (IS_OVERDUE.get().getAsBoolean()) {
      throw new Stop();
    }
  }

  /** Polls at every 1,024th turn of a quick loop. */
  public static void poll(long turn) {
    if ((turn & 1023) == 1023) {
      poll();
    }
  }
}
