package dev.cairn.cluster.levels;

import java.io.Serializable;

/**
 * Which of the waiting nodes one round expands.
 *
 * @param dueCost the cost of the dearest
 * @param costBound the cost from which a path is of no use
 * @param batch how many nodes a partition should offer to the next round
 * @param beyondLimit whether this is the last round, which only looks at what the depth limit hides
 */
record Round(Terms terms, double dueCost, double costBound, long batch, boolean beyondLimit)
    implements Serializable {
  boolean expands(Node node) {
    return isPromising(node) && isDue(node);
  }

  boolean postpones(Node node) {
    return isPromising(node) && !isDue(node);
  }

  private boolean isPromising(Node node) {
    return node.cost() + terms.leastStep() < costBound;
  }

  private boolean isDue(Node node) {
    return beyondLimit || (node.cost() <= dueCost && node.depth() < terms.maxDepth());
  }
}
