package dev.cairn.dse.internal.space;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.agenda.Activation;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps to a state, as an immutable list. It shares its start with the traces of earlier
 * states, so taking one at every step of a long path costs linear time.
 */
public final class Trace extends AbstractList<Activation> implements Serializable {
  static final Trace EMPTY = new Trace(null, null);

  private static final long serialVersionUID = 1L;

  private final transient @Nullable Trace before;
  private final transient @Nullable Activation last;
  private final transient int size;

  /** Spelled out when a step is first read. It is immutable, so threads may race for it. */
  private transient @Nullable List<Activation> steps;

  Trace(@Nullable Trace before, @Nullable Activation last) {
    this.before = before;
    this.last = last;
    size = before == null ? 0 : before.size + 1;
  }

  Trace withoutLast() {
    return requireNonNull(before);
  }

  /**
   * Returns how many first steps two paths have in common; for traces, at the cost of their other
   * steps.
   */
  public static int commonStart(List<Activation> one, List<Activation> other) {
    int shared = 0;
    if (one instanceof Trace first && other instanceof Trace second) {
      Trace left = first;
      Trace right = second;
      while (!left.isSameNode(right)) {
        if (left.size > right.size) {
          left = left.withoutLast();
        } else {
          right = right.withoutLast();
        }
      }
      shared = left.size;
    }
    Object[] rest = stepsFrom(one, shared).toArray();
    int differing = Arrays.mismatch(rest, stepsFrom(other, shared).toArray());
    return shared + (differing < 0 ? rest.length : differing);
  }

  /** Returns the steps from one on; for a trace, without a look at those before. */
  public static List<Activation> stepsFrom(List<Activation> path, int from) {
    if (!(path instanceof Trace trace)) {
      return path.subList(from, path.size());
    }
    Activation[] rest = new Activation[trace.size - from];
    for (Trace at = trace; at.size > from; at = at.withoutLast()) {
      rest[at.size - from - 1] = requireNonNull(at.last);
    }
    return List.of(rest);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the steps is what this saves.
  private boolean isSameNode(Trace other) {
    return this == other;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Activation get(int index) {
    List<Activation> known = steps;
    if (known == null) {
      known = stepsFrom(this, 0);
      steps = known;
    }
    return known.get(index);
  }

  /** The default form would recurse once for each step. */
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
