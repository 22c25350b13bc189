package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.traversal.Trail;
import dev.cairn.dse.internal.traversal.Traversal;
import dev.cairn.explore.internal.run.Run;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Leaves a plateau or a hollow: a bounded best-first search, on sampled steps, for a better score.
 */
final class Lookahead {
  /** How a look ended. */
  enum Outcome {
    ESCAPED,
    GAVE_UP,
    /** It saw every state that can be reached. */
    DEAD_END
  }

  private record Open(Score score, int node) {}

  private final Climber climber;
  private final Run run;
  private final Score target;
  private final int breadth;
  private final Traversal traversal;
  private final Queue<Open> frontier =
      new PriorityQueue<>(Comparator.comparing(Open::score).thenComparingInt(Open::node));
  private boolean leftSomethingOut;

  /** Starts from the climber's state, to draw so many candidates of each rule in each state. */
  Lookahead(Climber climber, Score target, int breadth) {
    this.climber = climber;
    this.target = target;
    this.breadth = breadth;
    run = climber.run();
    traversal = new Traversal(climber.space(), Traversal.Reopening.NEVER);
    traversal.onBlocked(run.diagnosis());
  }

  /** Moves the climber to a state that beats the target, or leaves it where it is. */
  Outcome search(long mostFirings) {
    frontier.add(new Open(target, Trail.ROOT));
    int exit = Trail.NO_NODE;
    while (exit == Trail.NO_NODE
        && !frontier.isEmpty()
        && traversal.firings() < mostFirings
        && run.budget().remains()) {
      exit = expand(frontier.remove().node());
    }
    traversal.moveTo(Trail.ROOT);
    run.count(0, traversal.firings());
    if (exit == Trail.NO_NODE) {
      return frontier.isEmpty() && !leftSomethingOut ? Outcome.DEAD_END : Outcome.GAVE_UP;
    }
    traversal.trail().path(exit).forEach(climber::fire);
    return Outcome.ESCAPED;
  }

  private int expand(int node) {
    if (climber.depth() + traversal.trail().depth(node) >= run.settings().maxDepth()) {
      return Trail.NO_NODE;
    }
    traversal.moveTo(node);
    climber.space().anchor();
    for (int rule : climber.rules()) {
      Shuffle shuffle = climber.shuffle(rule);
      while (shuffle.hasMore(breadth) && run.budget().remains()) {
        Activation activation = shuffle.draw();
        int exit = activation == null ? Trail.NO_NODE : tryStep(activation);
        if (exit != Trail.NO_NODE) {
          return exit;
        }
      }
      leftSomethingOut |= !shuffle.isExhausted();
    }
    return Trail.NO_NODE;
  }

  private int tryStep(Activation activation) {
    try (Traversal.Step step = traversal.fire(activation)) {
      if (step.leadsSomewhere()) {
        climber.accept();
        Open open = new Open(climber.score(), step.keep());
        frontier.add(open);
        return open.score().isBetterThan(target) ? open.node() : Trail.NO_NODE;
      }
      return Trail.NO_NODE;
    }
  }
}
