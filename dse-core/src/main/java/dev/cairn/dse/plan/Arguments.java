package dev.cairn.dse.plan;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/**
 * An immutable map that keeps its order, in a fifth of the memory of a linked one. A plan has one
 * for each step.
 */
final class Arguments extends AbstractMap<String, Object> {
  /** Each name, followed by its value. */
  private final Object[] pairs;

  Arguments(Map<String, Object> arguments) {
    pairs = new Object[2 * arguments.size()];
    int at = 0;
    for (Entry<String, Object> argument : arguments.entrySet()) {
      pairs[at++] = argument.getKey();
      pairs[at++] = argument.getValue();
    }
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return pairs.length / 2;
      }

      @Override
      public Iterator<Entry<String, Object>> iterator() {
        return new AbstractList<Entry<String, Object>>() {
          @Override
          public int size() {
            return pairs.length / 2;
          }

          @Override
          public Entry<String, Object> get(int index) {
            return new SimpleImmutableEntry<>((String) pairs[2 * index], pairs[2 * index + 1]);
          }
        }.iterator();
      }
    };
  }
}
