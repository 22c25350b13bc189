package dev.cairn.matcher.internal.emf;

import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.ArrayDeque;
import java.util.Set;

/**
 * Things that wait to be looked at, oldest first. Looking at one twice does no harm, so repeats are
 * only weeded out when they would pile up.
 */
final class Backlog<T> {
  private static final int FEWEST_WEEDED = 256;

  private final ArrayDeque<T> waiting = new ArrayDeque<>();
  private int weedAt = FEWEST_WEEDED;

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  void add(T thing) {
    if (thing != waiting.peekLast()) {
      waiting.addLast(thing);
      if (waiting.size() > weedAt) {
        weed();
      }
    }
  }

  T take() {
    weedAt = waiting.size() == 1 ? FEWEST_WEEDED : weedAt;
    return waiting.removeFirst();
  }

  void clear() {
    waiting.clear();
  }

  private void weed() {
    Set<T> distinct = new ObjectLinkedOpenHashSet<>(waiting);
    waiting.clear();
    waiting.addAll(distinct);
    weedAt = Math.max(FEWEST_WEEDED, 4 * waiting.size());
  }
}
