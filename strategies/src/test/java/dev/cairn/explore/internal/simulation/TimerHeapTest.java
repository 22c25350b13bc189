package dev.cairn.explore.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.Activation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TimerHeapTest {
  private static final class PlainTimer extends Timer {
    PlainTimer(int priority) {
      super(priority);
    }

    @Override
    @Nullable Activation expire() {
      return null;
    }
  }

  @Test
  void agreesWithAScanOfAllTimers() {
    Random random = new Random(1);
    List<Timer> all =
        Stream.<Timer>generate(() -> new PlainTimer(random.nextInt(3))).limit(60).toList();
    Comparator<Timer> order =
        Comparator.<Timer>comparingDouble(timer -> timer.due)
            .thenComparingInt(timer -> timer.priority)
            .thenComparingLong(timer -> timer.lot);
    Set<Timer> running = new HashSet<>();
    TimerHeap heap = new TimerHeap();
    for (int i = 0; i < 20_000; i++) {
      Timer timer =
          heap.first() != null && random.nextInt(3) == 0
              ? heap.first()
              : all.get(random.nextInt(all.size()));
      if (random.nextInt(3) == 0) {
        heap.remove(timer);
        running.remove(timer);
      } else {
        timer.due = random.nextInt(10);
        timer.lot = random.nextLong();
        heap.put(timer);
        running.add(timer);
      }
      assertThat(heap.first()).isSameAs(running.stream().min(order).orElse(null));
    }
  }
}
