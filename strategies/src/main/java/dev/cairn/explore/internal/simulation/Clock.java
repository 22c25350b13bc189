package dev.cairn.explore.internal.simulation;

import org.jspecify.annotations.Nullable;

/** The simulated time of one run, and the timers that are running. */
final class Clock {
  private final TimerHeap heap = new TimerHeap();
  private final Dice dice;
  private double now;

  Clock(Dice dice) {
    this.dice = dice;
  }

  Dice dice() {
    return dice;
  }

  double now() {
    return now;
  }

  /** Starts a timer, anew if it is running. With an infinite delay it never expires. */
  void start(Timer timer, double delay) {
    timer.due = now + delay;
    if (timer.due == Double.POSITIVE_INFINITY) {
      heap.remove(timer);
    } else {
      timer.lot = dice.nextLong();
      heap.put(timer);
    }
  }

  void stop(Timer timer) {
    heap.remove(timer);
  }

  @Nullable Timer earliest() {
    return heap.first();
  }

  /** Moves on to the time of the earliest timer, and stops that timer. */
  void advanceTo(Timer earliest) {
    now = earliest.due;
    heap.remove(earliest);
  }
}
