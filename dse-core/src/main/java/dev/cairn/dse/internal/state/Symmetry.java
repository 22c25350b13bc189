package dev.cairn.dse.internal.state;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.matcher.internal.cell.Hashing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the activations of one rule that a proved automorphism of the state maps to each other. */
public final class Symmetry {
  private final StateCoder coder;
  private final KeyGroups groups = new KeyGroups();
  private final List<Ranked> ranked = new ArrayList<>();

  private record Ranked(long rank, Activation activation) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      return Long.compare(rank, other.rank);
    }
  }

  public Symmetry(StateCoder coder) {
    this.coder = coder;
  }

  /**
   * Keeps one of each set of symmetric activations from the given place on. The coder must have
   * been committed in this state.
   */
  public void reduce(List<Activation> activations, int from) {
    int count = activations.size() - from;
    if (count < 2 || !coder.hasVertices()) {
      return;
    }
    groups.reset(count);
    int end = from;
    for (int i = 0; i < count; i++) {
      Activation activation = activations.get(from + i);
      if (groups.firstWith(exactKey(activation.arguments()), i) == i) {
        activations.set(end++, activation);
      }
    }
    while (activations.size() > end) {
      activations.remove(activations.size() - 1);
    }
  }

  /** Orders the activations from the given place on by their role in the state, not by ids. */
  public void order(List<Activation> activations, int from) {
    if (activations.size() - from < 2 || !coder.hasVertices()) {
      return;
    }
    ranked.clear();
    for (int i = from; i < activations.size(); i++) {
      ranked.add(new Ranked(key(activations.get(i).arguments(), false), activations.get(i)));
    }
    Collections.sort(ranked);
    for (int i = 0; i < ranked.size(); i++) {
      activations.set(from + i, ranked.get(i).activation());
    }
  }

  /**
   * Equal keys prove that an isomorphism maps the arguments, with their components, to each other.
   */
  public long exactKey(long[] arguments) {
    return key(arguments, true);
  }

  /** Hashes the arguments by their orbits; if exact, equal keys prove an automorphism. */
  private long key(long[] arguments, boolean exact) {
    long key = 0;
    for (int i = 0; i < arguments.length; i++) {
      Vertex vertex = coder.vertexOf(arguments[i]);
      key =
          Hashing.mix(
              key * 3 + 1 + (vertex == null ? arguments[i] : keyOf(vertex, arguments, exact)));
    }
    return key;
  }

  /**
   * Components move independently. Within one, an orbit speaks for one moving argument, or for
   * twins; where others could move, just a swap of twins is known to be an automorphism.
   */
  private long keyOf(Vertex vertex, long[] arguments, boolean exact) {
    long relations = 0;
    Vertex moving = null;
    boolean severalMove = false;
    for (long argument : arguments) {
      Vertex other = coder.vertexOf(argument);
      boolean together = other != null && other.component == vertex.component;
      relations = relations * 3 + (other == vertex ? 2 : together ? 1 : 0);
      if (other != null && together && !other.isRigid) {
        severalMove |= moving != null && moving.signature() != other.signature();
        moving = other;
      }
    }
    return (exact && severalMove
            ? vertex.signature() + requireNonNull(vertex.component).fingerprint
            : vertex.orbit)
        + Hashing.mix(relations);
  }
}
