package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.agenda.Activation;
import org.jspecify.annotations.Nullable;

/** The moment at which something fires. One object is set again and again. */
abstract class Timer {
  static final int IDLE = -1;

  final int priority;
  double due;

  /** Drawn at random, to order timers of equal time and priority. */
  long lot;

  /** The place in the {@link TimerHeap}, or {@link #IDLE}. */
  int place = IDLE;

  Timer(int priority) {
    this.priority = priority;
  }

  /** Returns what fires now that the time has come, or null after a false alarm. */
  abstract @Nullable Activation expire();

  /** Hears that the activation has fired. */
  void fired() {}

  /** Hears that nothing came of the expiry. By default the timer then waits for the next step. */
  void refused() {}

  final boolean precedes(Timer other) {
    if (due != other.due) {
      return due < other.due;
    }
    return priority != other.priority ? priority < other.priority : lot < other.lot;
  }
}
