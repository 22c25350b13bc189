package dev.cairn.cluster.levels;

import dev.cairn.cluster.session.Session;
import dev.cairn.cluster.shipping.Shipment;
import dev.cairn.dse.internal.state.StateCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/**
 * The waiting nodes and the visited states of a search, as checkpoints with the same partitions. No
 * executor holds anything that a later round needs.
 */
final class Levels {
  /** The visits of so many levels are gathered into one segment. */
  private static final int LEVELS_PER_SEGMENT = 4;

  private record Segment(JavaRDD<Block> data, long visits) {}

  private final Session session;

  /** Levels, whose plans are dead weight, from the oldest to the present one. */
  private final List<Segment> recent = new ArrayList<>();

  /** Visits alone, the largest segment at the bottom. */
  private final Deque<Segment> older = new ArrayDeque<>();

  Levels(Session session, Terms terms, StateCode start) {
    this.session = session;
    JavaRDD<Block> first =
        session
            .indexes(terms.partitions())
            .flatMap(
                index -> {
                  Node root = new Node(start, 0, 0, new byte[0]);
                  List<Node> here =
                      root.partition(terms.partitions()) == index ? List.of(root) : List.of();
                  return Stream.of(
                          Block.Visits.pack(here, terms.weighted()), Block.Nodes.pack(here))
                      .flatMap(List::stream)
                      .iterator();
                });
    recent.add(new Segment(first, 1));
  }

  /** Plays one round, and returns the summaries of the new level's partitions. */
  List<Block.Summary> advance(Round round) {
    Broadcast<Shipment> shipment = session.shipment();
    JavaRDD<Block> present = recent.get(recent.size() - 1).data();
    JavaPairRDD<Integer, Block> arrivals =
        present
            .mapPartitionsToPair(blocks -> Expansion.of(blocks, round, shipment.value().workshop()))
            .partitionBy(new HashPartitioner(round.terms().partitions()));
    JavaRDD<Block> past =
        Stream.concat(recent.subList(0, recent.size() - 1).stream(), older.stream())
            .map(Levels::visitsOf)
            .reduce(present, Levels::join);
    JavaRDD<Block> next =
        session.checkpoint(
            arrivals
                .values()
                .zipPartitions(past, (arrived, before) -> Sieve.of(arrived, before, round)));
    arrivals.rdd().cleanShuffleDependencies(false);

    // Read back from the checkpoint, the figures are those of the data that counts.
    List<Block.Summary> summaries =
        next.mapPartitions(blocks -> List.of((Block.Summary) blocks.next()).iterator()).collect();
    if (recent.size() >= LEVELS_PER_SEGMENT) {
      compact();
    }
    recent.add(new Segment(next, summaries.stream().mapToLong(Block.Summary::visits).sum()));
    return summaries;
  }

  /**
   * An older segment joins in only if that grows it by half or more, so a code is rewritten a
   * logarithmic number of times.
   */
  private void compact() {
    List<Segment> merged = new ArrayList<>(recent);
    long visits = merged.stream().mapToLong(Segment::visits).sum();
    while (!older.isEmpty() && older.element().visits() <= 2 * visits) {
      visits += older.element().visits();
      merged.add(older.pop());
    }
    older.push(
        new Segment(
            session.checkpoint(
                merged.stream().map(Levels::visitsOf).reduce(Levels::join).orElseThrow()),
            visits));
    recent.clear();
    merged.forEach(segment -> session.discard(segment.data()));
  }

  private static JavaRDD<Block> visitsOf(Segment segment) {
    return segment.data().filter(block -> block instanceof Block.Visits);
  }

  /** Unlike a union, this keeps the partitions. */
  private static JavaRDD<Block> join(JavaRDD<Block> one, JavaRDD<Block> other) {
    return one.zipPartitions(other, (first, second) -> new Both(first, second));
  }

  private record Both(Iterator<Block> first, Iterator<Block> second) implements Iterator<Block> {
    @Override
    public boolean hasNext() {
      return first.hasNext() || second.hasNext();
    }

    @Override
    public Block next() {
      return first.hasNext() ? first.next() : second.next();
    }
  }
}
