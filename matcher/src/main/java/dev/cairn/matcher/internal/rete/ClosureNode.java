package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.IncrementalClosure;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The transitive closure of a binary node. It keeps only the pairs that are asked for: all of them,
 * those that start at the values of a node of seeds, or the values that lie on a cycle.
 */
final class ClosureNode extends Node {
  /**
   * What a closure node holds; equal ones share a node.
   *
   * @param seedColumn the column, 0 or 1, whose values the seeds are
   */
  record Key(Node edges, @Nullable Node seeds, int seedColumn, boolean cyclesOnly) {}

  private final IncrementalClosure closure;
  private final Subscription edges;
  private final @Nullable Subscription seeds;
  private final int from;

  /** Numbers the cells as vertices; a vertex's support counts its edges and its seed. */
  private final Table vertices = new Table(1);

  private final long[] vertex = new long[1];
  private final long[] pair = new long[2];
  private final IntArrayList addedSources = new IntArrayList();
  private final IntArrayList addedTargets = new IntArrayList();
  private final LongArrayList removedEdges = new LongArrayList();
  private final IntArrayList addedSeeds = new IntArrayList();

  ClosureNode(Key key, ClosureAlgorithm algorithm) {
    super(key.cyclesOnly() ? 1 : 2);
    closure = algorithm.create();
    edges = follow(key.edges());
    seeds = key.seeds() == null ? null : follow(key.seeds());
    from = key.seedColumn();
    closure.listen(this::pairChanged);
    if (key.cyclesOnly()) {
      closure.watchCycles();
    } else if (seeds == null) {
      closure.watchAll();
    }
  }

  @Override
  protected void update() {
    readSeeds();
    readEdges();
    // Adding first keeps a component whole when one of its edges replaces another.
    if (!addedSources.isEmpty()) {
      closure.insertEdges(addedSources.toIntArray(), addedTargets.toIntArray());
      addedSources.clear();
      addedTargets.clear();
    }
    while (!removedEdges.isEmpty()) {
      long edge = removedEdges.popLong();
      closure.deleteEdge((int) (edge >>> Integer.SIZE), (int) edge);
      vertices.remove((int) (edge >>> Integer.SIZE));
      vertices.remove((int) edge);
    }
    while (!addedSeeds.isEmpty()) {
      closure.watch(addedSeeds.popInt());
    }
  }

  private void readSeeds() {
    while (seeds != null && seeds.advance()) {
      int seed = vertexOf(seeds, 0);
      if (seeds.sign() > 0) {
        addedSeeds.add(seed);
      } else {
        closure.unwatch(seed);
        vertices.remove(seed);
      }
    }
  }

  private void readEdges() {
    while (edges.advance()) {
      int source = vertexOf(edges, from);
      int target = vertexOf(edges, 1 - from);
      if (edges.sign() > 0) {
        addedSources.add(source);
        addedTargets.add(target);
      } else {
        removedEdges.add((long) source << Integer.SIZE | target);
      }
    }
  }

  private int vertexOf(Subscription change, int column) {
    vertex[0] = change.table().get(change.row(), column);
    return change.sign() > 0 ? vertices.add(vertex) : vertices.find(vertex);
  }

  private void pairChanged(int source, int target, boolean appeared) {
    pair[from] = vertices.get(source, 0);
    pair[1 - from] = vertices.get(target, 0);
    table().change(pair, appeared ? 1 : -1);
  }

  @Override
  public String describe() {
    if (table().width() == 1) {
      return "cycles";
    }
    return seeds == null ? "closure" : "closure from seeds";
  }
}
