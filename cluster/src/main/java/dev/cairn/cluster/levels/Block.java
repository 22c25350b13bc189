package dev.cairn.cluster.levels;

import dev.cairn.cluster.shipping.Attempt;
import dev.cairn.dse.internal.state.StateCode;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a partition holds. Nodes and codes go in bulk, since Spark pays for each element. */
sealed interface Block extends Serializable {
  int MOST_ENTRIES = 4096;

  /** Nodes that wait for expansion. */
  record Nodes(byte[] bytes) implements Block {
    private static final int HEADER_BYTES = 3 * Long.BYTES + 2 * Integer.BYTES;

    static List<Block> pack(List<Node> nodes) {
      return inBulk(
          nodes,
          some -> {
            ByteBuffer out =
                ByteBuffer.allocate(
                    some.stream().mapToInt(node -> HEADER_BYTES + node.plan().length).sum());
            for (Node node : some) {
              out.putLong(node.code().low())
                  .putLong(node.code().high())
                  .putDouble(node.cost())
                  .putInt(node.depth());
              out.putInt(node.plan().length).put(node.plan());
            }
            return new Nodes(out.array());
          });
    }

    void forEach(Consumer<Node> reader) {
      for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
        StateCode code = new StateCode(in.getLong(), in.getLong());
        double cost = in.getDouble();
        int depth = in.getInt();
        byte[] plan = new byte[in.getInt()];
        in.get(plan);
        reader.accept(new Node(code, cost, depth, plan));
      }
    }
  }

  /**
   * States that were reached.
   *
   * @param weighted whether each has its cost and depth; if not, no later way to it is better
   */
  record Visits(byte[] bytes, boolean weighted) implements Block {
    /** Hears of one visit. */
    interface Reader {
      void visit(StateCode code, double cost, int depth);
    }

    static List<Block> pack(List<Node> nodes, boolean weighted) {
      return inBulk(
          nodes,
          some -> {
            ByteBuffer out =
                ByteBuffer.allocate(
                    some.size() * (2 * Long.BYTES + (weighted ? Double.BYTES + Integer.BYTES : 0)));
            for (Node node : some) {
              out.putLong(node.code().low()).putLong(node.code().high());
              if (weighted) {
                out.putDouble(node.cost()).putInt(node.depth());
              }
            }
            return new Visits(out.array(), weighted);
          });
    }

    void forEach(Reader reader) {
      for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
        reader.visit(
            new StateCode(in.getLong(), in.getLong()),
            weighted ? in.getDouble() : 0,
            weighted ? in.getInt() : 0);
      }
    }
  }

  /** What the expansion of one partition did. It travels with the nodes, and so counts once. */
  record Report(Attempt<Expansion.Work> work) implements Block {}

  /**
   * The first block of a partition, and all of it that the driver reads.
   *
   * @param report of the expansion of the partition with the same number
   * @param visits the ways that were kept in this round
   * @param newStates those of them that are the first to their states
   * @param leastCost of a node that waits above the depth limit
   * @param leastCostAtLimit of a node that waits at the limit, or in the last round beyond it
   * @param batchCost the highest cost up to which no more nodes wait than make a batch
   */
  record Summary(
      Report report,
      long visits,
      long newStates,
      double leastCost,
      double leastCostAtLimit,
      double batchCost)
      implements Block {}

  private static List<Block> inBulk(List<Node> nodes, Function<List<Node>, Block> packer) {
    List<Block> blocks = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from += MOST_ENTRIES) {
      blocks.add(packer.apply(nodes.subList(from, Math.min(nodes.size(), from + MOST_ENTRIES))));
    }
    return blocks;
  }
}
