package dev.cairn.matcher.parallel;

import dev.cairn.matcher.Match;
import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.internal.live.Arguments;
import dev.cairn.matcher.internal.pattern.Pattern;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The matches of one pattern of a {@link SharedModel}, by the values of some parameters.
 * Thread-safe. A call outside {@link SharedModel#read} is a read of its own.
 */
public final class SharedQuery {
  private final SharedModel model;
  private final Pattern pattern;
  private final List<String> keyParameters;
  private final int[] keyColumns;

  /** Changed only by a listener, and so only under the write lock. */
  private final Map<List<Object>, Set<Match>> groups = new HashMap<>();

  SharedQuery(SharedModel model, Query source, Pattern pattern, List<String> keyParameters) {
    this.model = model;
    this.pattern = pattern;
    this.keyParameters = keyParameters;
    if (!source.parameters().containsAll(keyParameters)) {
      throw new IllegalArgumentException(
          pattern + " cannot be indexed by " + keyParameters + "; it has " + source.parameters());
    }
    keyColumns = keyParameters.stream().mapToInt(source.parameters()::indexOf).toArray();
    source.replayAndListen(MatchListener.of(this::add, this::remove));
  }

  /**
   * Returns a snapshot of the matches that have these values in the key parameters, oldest first.
   *
   * @throws IllegalArgumentException unless there is one value of the right type for each
   */
  public List<Match> matches(Object... key) {
    return model.read(() -> List.copyOf(group(key)));
  }

  /** Returns the number of those {@link #matches}, without listing them. */
  public int count(Object... key) {
    return model.read(() -> group(key).size());
  }

  private Set<Match> group(Object[] key) {
    if (key.length != keyColumns.length) {
      throw new IllegalArgumentException(
          "This query of "
              + pattern
              + " takes a value for each of "
              + keyParameters
              + ", but got "
              + key.length);
    }
    Object[] checked = new Object[key.length];
    Arrays.setAll(checked, i -> Arguments.checked(pattern, keyColumns[i], key[i]));
    return groups.getOrDefault(List.of(checked), Set.of());
  }

  private void add(Match match) {
    groups.computeIfAbsent(keyOf(match), key -> new ObjectLinkedOpenHashSet<>(1)).add(match);
  }

  private void remove(Match match) {
    groups.computeIfPresent(
        keyOf(match),
        (key, group) -> {
          group.remove(match);
          return group.isEmpty() ? null : group;
        });
  }

  private List<Object> keyOf(Match match) {
    Object[] key = new Object[keyColumns.length];
    Arrays.setAll(key, i -> match.values().get(keyColumns[i]));
    return List.of(key);
  }
}
