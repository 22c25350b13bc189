package dev.cairn.explore.internal.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The running timers, earliest first. Each knows its place, so any can leave in logarithmic time.
 */
final class TimerHeap {
  private Timer[] timers = new Timer[16];
  private int size;

  @Nullable Timer first() {
    return size == 0 ? null : timers[0];
  }

  /** Adds a timer, or moves one whose time has changed. */
  void put(Timer timer) {
    if (timer.place == Timer.IDLE) {
      if (size == timers.length) {
        timers = Arrays.copyOf(timers, 2 * size);
      }
      timer.place = size++;
    }
    settle(timer, timer.place);
  }

  /** Takes the timer out, if it is in. */
  void remove(Timer timer) {
    if (timer.place != Timer.IDLE) {
      Timer last = timers[--size];
      if (last != timer) {
        settle(last, timer.place);
      }
      timer.place = Timer.IDLE;
    }
  }

  private void settle(Timer timer, int start) {
    int at = start;
    while (at > 0 && timer.precedes(timers[(at - 1) / 2])) {
      store(timers[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    // A timer that has risen already precedes everything below it.
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && timers[child + 1].precedes(timers[child])) {
        child++;
      }
      if (!timers[child].precedes(timer)) {
        break;
      }
      store(timers[child], at);
      at = child;
    }
    store(timer, at);
  }

  private void store(Timer timer, int at) {
    timers[at] = timer;
    timer.place = at;
  }
}
