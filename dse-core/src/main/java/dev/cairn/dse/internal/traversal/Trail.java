package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.agenda.Activation;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * A tree of paths. A node is a parent and an activation; node 0 is the input model. A state that is
 * reached again by a better path gets another node, since that path may number its objects
 * otherwise.
 */
public final class Trail {
  public static final int ROOT = 0;
  public static final int NO_NODE = -1;

  private final IntArrayList parents = IntArrayList.of(NO_NODE);
  private final IntArrayList depths = IntArrayList.of(0);
  private final IntArrayList steps = IntArrayList.of(NO_NODE);
  private final DoubleArrayList costs = DoubleArrayList.of(0);

  // Few activations are distinct, so each is kept once.
  private final Object2IntOpenHashMap<Activation> stepNumbers = new Object2IntOpenHashMap<>();
  private final List<Activation> activations = new ArrayList<>();

  public int size() {
    return parents.size();
  }

  public int parent(int node) {
    return parents.getInt(node);
  }

  public int depth(int node) {
    return depths.getInt(node);
  }

  /** Returns the cost of the whole path. */
  public double cost(int node) {
    return costs.getDouble(node);
  }

  /** Returns the last step of the path. */
  public Activation activation(int node) {
    return activations.get(steps.getInt(node));
  }

  /** Returns the steps from the root to the node. */
  public List<Activation> path(int node) {
    Activation[] path = new Activation[depth(node)];
    for (int at = node; at != ROOT; at = parent(at)) {
      path[depth(at) - 1] = activation(at);
    }
    return List.of(path);
  }

  /** Returns an equal activation that is kept here already, or else the given one. */
  public Activation shared(Activation activation) {
    int step = stepNumbers.getOrDefault(activation, NO_NODE);
    return step == NO_NODE ? activation : activations.get(step);
  }

  /** Adds the node that a step leads to, with the cost of its whole path. */
  public int add(int parent, Activation activation, double cost) {
    int step = stepNumbers.getOrDefault(activation, NO_NODE);
    if (step == NO_NODE) {
      step = activations.size();
      activations.add(activation);
      stepNumbers.put(activation, step);
    }
    steps.add(step);
    depths.add(depth(parent) + 1);
    costs.add(cost);
    parents.add(parent);
    return size() - 1;
  }
}
