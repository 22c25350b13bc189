package dev.cairn.explore.internal.relaxed;

import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several queues that take turns. After progress, those of preferred steps get a run of turns. */
final class Alternation {
  /** As in Richter and Westphal's LAMA. */
  private static final int TURNS_AFTER_PROGRESS = 1_000;

  private final List<Queue<Batch>> queues;
  private final long[] turns;

  /** Each order has a queue for all steps, and one for the preferred ones. */
  Alternation(int orders) {
    queues = Stream.<Queue<Batch>>generate(PriorityQueue::new).limit(2L * orders).toList();
    turns = new long[queues.size()];
  }

  void add(int order, boolean isPreferred, Batch batch) {
    if (!batch.isSpent()) {
      queues.get(2 * order + (isPreferred ? 1 : 0)).add(batch);
    }
  }

  void noteProgress() {
    for (int queue = 1; queue < turns.length; queue += 2) {
      turns[queue] -= TURNS_AFTER_PROGRESS;
    }
  }

  /** Returns a batch with a step left, or null if there is none. */
  @Nullable Batch next() {
    int chosen = -1;
    for (int queue = 0; queue < turns.length; queue++) {
      Queue<Batch> waiting = queues.get(queue);
      while (!waiting.isEmpty() && waiting.element().isSpent()) {
        waiting.remove();
      }
      chosen = !waiting.isEmpty() && (chosen < 0 || turns[queue] < turns[chosen]) ? queue : chosen;
    }
    if (chosen < 0) {
      return null;
    }
    turns[chosen]++;
    return queues.get(chosen).element();
  }
}
