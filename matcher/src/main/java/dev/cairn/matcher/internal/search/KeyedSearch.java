package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Searches one body with some of its head given, and stores nothing. The body need not bind what is
 * given, so it can ask what would hold of any values.
 */
public final class KeyedSearch {
  private static final int MOST_MATCHES = 100_000;

  private final PatternSearch search;
  private final Relation[] relations;
  private final int[] keySlots;
  private final int width;

  /** The first so many variables of the head are given. */
  public KeyedSearch(String name, Conjunction body, int given, LocalSearch backend) {
    width = body.head().size();
    keySlots = Ints.toArray(Ints.upTo(given));
    search =
        new PatternSearch(
            new Disjunction(name, width, Pattern.Hint.SEARCH, List.of(body)),
            Ints.upTo(given),
            backend);
    relations =
        body.atoms().stream()
            .flatMap(atom -> Stream.ofNullable(atom.source()))
            .distinct()
            .map(backend::relation)
            .toArray(Relation[]::new);
  }

  public boolean hasMatch(long... key) {
    return run(key, Step.STOP);
  }

  /**
   * Like {@link #matches}, but gives none if there are so many that listing them would take long.
   */
  public List<long[]> matchesIfFew(long... key) {
    return matches(key, MOST_MATCHES);
  }

  /** Returns the distinct values of the head, sorted. */
  public List<long[]> matches(long... key) {
    return matches(key, Integer.MAX_VALUE);
  }

  private List<long[]> matches(long[] key, int most) {
    List<long[]> found = new ArrayList<>();
    // Which come first depends on the store's history, so a part would not repeat.
    if (run(key, match -> found.add(Arrays.copyOf(match, width)) && found.size() > most)) {
      return List.of();
    }
    found.sort(Arrays::compare);
    int kept = 0;
    for (long[] match : found) {
      if (kept == 0 || !Arrays.equals(found.get(kept - 1), match)) {
        found.set(kept++, match);
      }
    }
    return kept == found.size() ? found : found.subList(0, kept);
  }

  private boolean run(long[] key, Step sink) {
    for (Relation relation : relations) {
      relation.refresh();
    }
    return search.run(key, keySlots, sink);
  }
}
