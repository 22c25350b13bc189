package dev.cairn.dse.internal.space;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.agenda.Activation;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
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

  @Override
  public int size() {
    return size;
  }

  @Override
  public Activation get(int index) {
    List<Activation> known = steps;
    if (known == null) {
      Activation[] array = new Activation[size];
      for (Trace at = this; at.size > 0; at = at.withoutLast()) {
        array[at.size - 1] = requireNonNull(at.last);
      }
      known = List.of(array);
      steps = known;
    }
    return known.get(index);
  }

  /** The default form would recurse once for each step. */
  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
