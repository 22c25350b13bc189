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

  private final Descent descent;
  private final Run run;
  private final Score target;
  private final int breadth;
  private final Traversal traversal;
  private final Queue<Open> frontier =
      new PriorityQueue<>(Comparator.comparing(Open::score).thenComparingInt(Open::node));
  private boolean leftSomethingOut;

  /** Starts from the descent's state, to draw so many candidates of each rule in each state. */
  Lookahead(Descent descent, Score target, int breadth) {
    this.descent = descent;
    this.target = target;
    this.breadth = breadth;
    run = descent.run();
    traversal = new Traversal(descent.space(), Traversal.Reopening.NEVER);
    traversal.onBlocked(run.diagnosis());
  }

  /** Moves the descent to a state that beats the target, or leaves it where it is. */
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
    traversal.trail().path(exit).forEach(descent::fire);
    return Outcome.ESCAPED;
  }

  private int expand(int node) {
    if (descent.depth() + traversal.trail().depth(node) >= run.settings().maxDepth()) {
      return Trail.NO_NODE;
    }
    traversal.moveTo(node);
    descent.space().anchor();
    for (int rule : descent.rules()) {
      Shuffle shuffle = descent.shuffle(rule);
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
        descent.accept();
        Open open = new Open(descent.score(), step.keep());
        frontier.add(open);
        return open.score().isBetterThan(target) ? open.node() : Trail.NO_NODE;
      }
      return Trail.NO_NODE;
    }
  }
}
