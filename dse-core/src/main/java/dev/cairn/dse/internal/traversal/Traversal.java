package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.foresight.Attempt;
import dev.cairn.dse.internal.foresight.Effects;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves a space between the states that a search has kept, and recognises those that it has seen.
 */
public final class Traversal {
  /** When a known state is worth another visit. */
  public enum Reopening {
    NEVER,
    IF_CHEAPER,
    /** For a search with a depth limit, where a dearer path may leave more steps. */
    IF_CHEAPER_OR_SHORTER
  }

  private final Space space;
  private final Reopening reopening;
  private final Visits visits;
  private final Trail trail;
  private final Cursor cursor;
  private final Step step = new Step();
  private final Attempt attempt;
  private final ObjIntConsumer<StateCode> blocker;
  private @Nullable BlockListener blockListener;

  /** Starts in the space's present state, which must keep the constraints. */
  public Traversal(Space space, Reopening reopening) {
    this.space = space;
    this.reopening = reopening;
    visits = new Visits(space.code(), reopening == Reopening.IF_CHEAPER_OR_SHORTER);
    trail = visits.trail();
    blocker = visits::block;
    cursor = new Cursor(space, trail);
    attempt = new Attempt(space, new Effects());
  }

  public Visits visits() {
    return visits;
  }

  public Trail trail() {
    return trail;
  }

  /** Returns the number of distinct valid states kept. */
  public long states() {
    return visits.states();
  }

  /** Returns the number of steps fired, without those that only moved between known states. */
  public long firings() {
    return attempt.firings();
  }

  public void onBlocked(@Nullable BlockListener listener) {
    blockListener = listener;
  }

  /** Tells whether a path that is no worse has since reached the node's state. */
  public boolean isOutdone(int node) {
    return visits.isOutdone(node);
  }

  /** Makes every state but the first worth a visit again, without counting it again. */
  public void startRound() {
    visits.startRound();
  }

  /** Undoes steps up to the common ancestor, and replays those down to the node. */
  public void moveTo(int node) {
    if (node != cursor.here()) {
      attempt.leaveState();
      cursor.moveTo(node);
    }
  }

  /**
   * Removes from the current node's activations some of those that lead to no new state. The
   * listener does not hear of them.
   */
  public void dropKnown(List<Activation> activations) {
    attempt.dropKnown(activations, visits.codes());
  }

  /** Fires an activation of the current node. Close the step before anything else moves. */
  public Step fire(Activation activation) {
    step.cost = trail.cost(cursor.here()) + space.cost(activation);
    attempt.fire(activation);
    return step;
  }

  /** Like {@link #fire}, but the space may stay where it is until the step is entered. */
  public Step attempt(Activation activation) {
    step.cost = trail.cost(cursor.here()) + space.cost(activation);
    attempt.begin(activation);
    return step;
  }

  /** A step on trial. Closing it undoes it. */
  public final class Step implements AutoCloseable {

    private double cost;
    private int known;

    private Step() {}

    /** Returns the cost of the path up to and with this step. */
    public double cost() {
      return cost;
    }

    /**
     * Tells whether it leads to a state that keeps the constraints, and is new or reached in a
     * better way.
     */
    public boolean leadsSomewhere() {
      if (reopening == Reopening.NEVER
          && attempt.verdict() < 0
          && visits.codes().contains(attempt.code().low(), attempt.code().high())) {
        return false;
      }
      known = visits.judge(attempt, blockListener, blocker);
      return visits.improves(known, cost, trail.depth(cursor.here()) + 1);
    }

    /** Brings the space into the step's state. */
    public void enter() {
      attempt.enter();
    }

    /** Returns the latest node of the step's state, or {@link Trail#NO_NODE} if none was kept. */
    public int target() {
      return Math.max(Trail.NO_NODE, visits.find(attempt.code()));
    }

    /** Tells, of a step that leads somewhere, whether its state has never been kept. */
    public boolean isFirstVisit() {
      return known == VisitedStates.ABSENT;
    }

    /** Remembers the state of a step that leads somewhere, and returns its node. */
    public int keep() {
      return visits.keep(attempt.code(), known, cursor.here(), attempt.activation(), cost);
    }

    @Override
    public void close() {
      attempt.close();
    }
  }
}
