package dev.cairn.explore.internal.run;

import dev.cairn.explore.result.Improvement;
import java.util.ArrayList;
import java.util.List;

/** The best value over time, in bounded memory: when it is full, every other entry goes. */
final class History {
  private static final int MOST_ENTRIES = 512;

  private final List<Improvement> entries = new ArrayList<>();

  /** Notes the best value at a moment, unless it is that of the latest entry. */
  void note(Improvement best) {
    if (!entries.isEmpty() && entries.get(entries.size() - 1).value() == best.value()) {
      return;
    }
    if (entries.size() == MOST_ENTRIES) {
      for (int i = 0; i < MOST_ENTRIES / 2; i++) {
        entries.set(i, entries.get(2 * i));
      }
      entries.subList(MOST_ENTRIES / 2, MOST_ENTRIES).clear();
    }
    entries.add(best);
  }

  List<Improvement> entries() {
    return List.copyOf(entries);
  }
}
