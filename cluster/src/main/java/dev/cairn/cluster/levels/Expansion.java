package dev.cairn.cluster.levels;

import dev.cairn.cluster.shipping.Attempt;
import dev.cairn.cluster.shipping.Workshop;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.space.Listing;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.explore.internal.run.Diagnosis;
import dev.cairn.explore.internal.run.Findings;
import dev.cairn.explore.internal.run.Incumbents;
import dev.cairn.explore.internal.run.Rules;
import dev.cairn.explore.internal.run.Solution;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import scala.Tuple2;

/** The first half of a round, for one partition: fires every step from the nodes that are due. */
final class Expansion {
  /** Successors are packed when so many have gathered, which bounds the memory of a task. */
  private static final int MOST_GATHERED = 200_000;

  /** What an expansion tells the driver. */
  record Work(
      long activations, long deadlocks, long firings, List<Solution> solutions, Findings findings)
      implements Serializable {}

  private final Round round;
  private final Terms terms;
  private final Space space;
  private final Diagnosis diagnosis;
  private final Incumbents incumbents;
  private final int[] rules;
  private final TaskContext task = TaskContext.get();
  private final List<Tuple2<Integer, Block>> out;
  private BestWays successors;
  private long activations;
  private long deadlocks;
  private long firings;

  private Expansion(Round round, Workshop.Bench bench, List<Tuple2<Integer, Block>> out) {
    this.round = round;
    this.out = out;
    terms = round.terms();
    space = bench.space();
    diagnosis = bench.diagnosis();
    incumbents = new Incumbents(space.problem().objectives(), terms.solutions(), solution -> {});
    rules = Rules.byPriority(space.problem());
    successors = new BestWays(terms);
  }

  /**
   * Returns the successors and the report, each with the number of the partition that it is for.
   */
  static Iterator<Tuple2<Integer, Block>> of(
      Iterator<Block> partition, Round round, Workshop workshop) {
    List<Tuple2<Integer, Block>> out = new ArrayList<>();
    Attempt<Work> work =
        workshop.attempt(
            () ->
                workshop.lend(
                    round.terms().space(),
                    bench -> new Expansion(round, bench, out).expandAll(partition, workshop)));
    if (!(work instanceof Attempt.Done)) {
      out.clear();
    }
    out.add(new Tuple2<>(TaskContext.getPartitionId(), new Block.Report(work)));
    return out.iterator();
  }

  private Work expandAll(Iterator<Block> partition, Workshop workshop) {
    partition.forEachRemaining(
        block -> {
          if (block instanceof Block.Nodes nodes) {
            nodes.forEach(this::expandIfDue);
          }
        });
    send();
    return new Work(
        activations,
        deadlocks,
        firings,
        List.copyOf(incumbents.all()),
        new Findings(
            0,
            false,
            space.choices().sampledLoop().map(workshop::forDriver).orElse(null),
            diagnosis.drain(),
            workshop.forDriver(space.network().warnings())));
  }

  private void expandIfDue(Node node) {
    if (!round.expands(node)) {
      return;
    }
    Plans.moveTo(node.plan(), space);
    if (!space.code().equals(node.code())) {
      throw new SelfCheckException(
          "a plan of "
              + node.depth()
              + " steps leads to another state on an executor than where it was found");
    }
    if (terms.seeksPlans()) {
      diagnosis.reached();
    }
    Listing listing = space.choices().list(rules, new ArrayList<>());
    for (Activation next = listing.next(); next != null; next = listing.next()) {
      if (task.isInterrupted()) {
        throw new TaskKilledException();
      }
      tryStep(node, next);
    }
    activations += listing.enabled();
    deadlocks += listing.enabled() == 0 ? 1 : 0;
  }

  private void tryStep(Node from, Activation activation) {
    double price = space.cost(activation);
    double cost = terms.seeksPlans() ? from.cost() + price : 0;
    space.fire(activation);
    firings++;
    StateCode code = space.code();
    if (cost < round.costBound() && (successors.has(code) || keepsConstraints(activation))) {
      if (terms.seeksPlans()
          && !round.beyondLimit()
          && (terms.weighted() || !successors.has(code))) {
        incumbents.consider(space, cost);
      }
      successors.offer(
          new Node(code, cost, from.depth() + 1, Plans.extend(from.plan(), activation)));
    }
    space.undo();
    if (successors.states() >= MOST_GATHERED) {
      send();
    }
  }

  private boolean keepsConstraints(Activation latest) {
    int broken = space.judge().brokenConstraint();
    if (broken != Judge.NONE_BROKEN && terms.seeksPlans()) {
      diagnosis.blocked(latest, broken);
    }
    return broken == Judge.NONE_BROKEN;
  }

  private void send() {
    successors.byPlan().stream()
        .collect(Collectors.groupingBy(node -> node.partition(terms.partitions())))
        .forEach(
            (partition, nodes) ->
                Block.Nodes.pack(nodes).forEach(block -> out.add(new Tuple2<>(partition, block))));
    successors = new BestWays(terms);
  }
}
