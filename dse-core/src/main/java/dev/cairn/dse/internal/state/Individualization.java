package dev.cairn.dse.internal.state;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Codes a graph that colour refinement leaves ambiguous. It singles out a vertex of an ambiguous
 * cell and refines again, in all ways, until all colours differ; the least description is the code.
 * Two equal descriptions reveal an automorphism, which prunes the choices that it makes equivalent.
 */
final class Individualization {
  private static final int CONTINUE = Integer.MAX_VALUE;

  private record Leaf(long low, long high, long[] colours, int[] path) {}

  /** A colouring, with the vertices of one cell as its choices. */
  private static final class Branch {
    private final long[] colours;
    private final IntArrayList choices;
    private final int[] orbits;
    private int nextChoice;
    private int automorphismsUsed;

    Branch(long[] colours, IntArrayList choices) {
      this.colours = colours;
      this.choices = choices;
      orbits = new int[colours.length];
      Arrays.setAll(orbits, v -> v);
    }
  }

  private final CoreGraph graph;
  private final Digest description = new Digest();
  private final KeyGroups byColour = new KeyGroups();
  private final List<Branch> branches = new ArrayList<>();
  private final IntArrayList path = new IntArrayList();
  private final List<int[]> automorphisms = new ArrayList<>();
  private @Nullable Leaf first;
  private @Nullable Leaf least;

  Individualization(CoreGraph graph) {
    this.graph = graph;
  }

  /**
   * Codes the graph, which has just been refined, and replaces each colour by a name of its orbit.
   */
  void code(long[] colours, Digest into) {
    automorphisms.clear();
    first = null;
    least = null;
    Branch root = branch(Arrays.copyOf(colours, graph.size));
    branches.add(root);
    while (!branches.isEmpty()) {
      advance();
    }
    Leaf best = requireNonNull(least);
    into.set(best.low(), best.high());
    Arrays.fill(colours, 0, graph.size, Long.MAX_VALUE);
    for (int v = 0; v < graph.size; v++) {
      int orbit = rootOf(root.orbits, v);
      colours[orbit] = Math.min(colours[orbit], best.colours()[v]);
    }
    for (int v = 0; v < graph.size; v++) {
      colours[v] = colours[rootOf(root.orbits, v)];
    }
  }

  private void advance() {
    int depth = branches.size() - 1;
    Branch branch = branches.get(depth);
    path.size(depth);
    int choice = nextChoice(branch);
    if (choice < 0) {
      branches.remove(depth);
      return;
    }
    path.add(choice);
    long[] colours = branch.colours.clone();
    colours[choice] = Hashing.combine(colours[choice], depth);
    if (graph.refine(colours) < graph.size) {
      branches.add(branch(colours));
    } else {
      for (int resumeAt = visitLeaf(colours); branches.size() - 1 > resumeAt; ) {
        branches.remove(branches.size() - 1);
      }
    }
  }

  /** Returns a choice that no known automorphism maps to an earlier one, or -1. */
  private int nextChoice(Branch branch) {
    for (; branch.automorphismsUsed < automorphisms.size(); branch.automorphismsUsed++) {
      int[] image = automorphisms.get(branch.automorphismsUsed);
      if (fixesPath(image)) {
        for (int v = 0; v < image.length; v++) {
          int one = rootOf(branch.orbits, v);
          int other = rootOf(branch.orbits, image[v]);
          branch.orbits[Math.max(one, other)] = Math.min(one, other);
        }
      }
    }
    while (branch.nextChoice < branch.choices.size()) {
      int choice = branch.choices.getInt(branch.nextChoice++);
      if (branch.orbits[choice] == choice) {
        return choice;
      }
    }
    return -1;
  }

  private boolean fixesPath(int[] image) {
    for (int i = 0; i < path.size(); i++) {
      if (image[path.getInt(i)] != path.getInt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the depth to go back to: all below it mirrors a part that was already searched. */
  private int visitLeaf(long[] colours) {
    graph.describe(colours, description);
    Leaf leaf = new Leaf(description.low, description.high, colours, path.toIntArray());
    if (first == null || least == null) {
      first = leaf;
      least = leaf;
      return CONTINUE;
    }
    Leaf mirrored = compare(leaf, first) == 0 ? first : least;
    if (compare(leaf, mirrored) == 0) {
      automorphisms.add(mapping(leaf, mirrored));
      return Arrays.mismatch(leaf.path(), mirrored.path());
    }
    least = compare(leaf, least) < 0 ? leaf : least;
    return CONTINUE;
  }

  private int[] mapping(Leaf from, Leaf to) {
    byColour.reset(graph.size);
    for (int v = 0; v < graph.size; v++) {
      byColour.firstWith(to.colours()[v], v);
    }
    int[] image = new int[graph.size];
    for (int v = 0; v < graph.size; v++) {
      image[v] = byColour.firstWith(from.colours()[v], v);
    }
    return image;
  }

  /** Branches on the largest cell, and among those on the one with the least colour. */
  private Branch branch(long[] colours) {
    int[] sizes = new int[graph.size];
    for (int v = 0; v < graph.size; v++) {
      sizes[graph.cell[v]]++;
    }
    int target = 0;
    for (int v = 1; v < graph.size; v++) {
      if (sizes[v] > sizes[target] || (sizes[v] == sizes[target] && colours[v] < colours[target])) {
        target = v;
      }
    }
    IntArrayList choices = new IntArrayList(sizes[target]);
    for (int v = target; v < graph.size; v++) {
      if (graph.cell[v] == target) {
        choices.add(v);
      }
    }
    return new Branch(colours, choices);
  }

  private static int compare(Leaf one, Leaf other) {
    return one.low() != other.low()
        ? Long.compare(one.low(), other.low())
        : Long.compare(one.high(), other.high());
  }

  private static int rootOf(int[] orbits, int vertex) {
    int root = vertex;
    while (orbits[root] != root) {
      root = orbits[root];
    }
    return root;
  }
}
