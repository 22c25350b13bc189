package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.foresight.Attempt;
import dev.cairn.dse.internal.foresight.KnownStates;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.space.Judge;
import dev.cairn.dse.internal.state.StateCode;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search has seen, and its paths to them. Several threads may read it while none
 * writes. What it knows of a state is its latest node, {@code ~constraint} if it breaks one, or
 * {@link VisitedStates#ABSENT}.
 */
public final class Visits {
  private final boolean depthMatters;
  private final Trail trail = new Trail();
  private final VisitedStates visited = new VisitedStates();

  /** For the few nodes whose state had a node before: that node. */
  private final Int2IntOpenHashMap earlier = new Int2IntOpenHashMap();

  private final BitSet outdone = new BitSet();
  private int firstNodeOfRound;
  private long states = 1;

  Visits(StateCode root, boolean depthMatters) {
    this.depthMatters = depthMatters;
    earlier.defaultReturnValue(Trail.NO_NODE);
    visited.put(root, Trail.ROOT);
  }

  public Trail trail() {
    return trail;
  }

  public int find(StateCode code) {
    return visited.get(code);
  }

  /**
   * Returns what is known of a step's state, after a look at the constraints if it is new. It
   * changes nothing here.
   *
   * @param newlyBroken receives a state that is first found to break a constraint, for {@link
   *     #block}
   */
  public int judge(
      Attempt step, @Nullable BlockListener listener, ObjIntConsumer<StateCode> newlyBroken) {
    int known = step.verdict() >= 0 ? ~step.verdict() : find(step.code());
    if (known == VisitedStates.ABSENT && step.brokenConstraint() != Judge.NONE_BROKEN) {
      known = ~step.verdict();
      newlyBroken.accept(step.code(), ~known);
    }
    if (listener != null && known < 0 && known != VisitedStates.ABSENT) {
      if (listener.needsState(step.activation(), ~known)) {
        step.enter();
      }
      listener.blocked(step.activation(), ~known);
    }
    return known;
  }

  /** Records that a state breaks a constraint. */
  public void block(StateCode code, int constraint) {
    visited.put(code, ~constraint);
  }

  /** Tells whether a path is worth keeping, given what is known of its state. */
  public boolean improves(int known, double cost, int depth) {
    for (int node = known; node >= firstNodeOfRound; node = earlier.get(node)) {
      if (isNoWorse(trail.cost(node), trail.depth(node), cost, depth)) {
        return false;
      }
    }
    return known > Trail.ROOT || known == VisitedStates.ABSENT;
  }

  /** Keeps a path that improves, and returns its node. */
  public int keep(StateCode code, int known, int parent, Activation activation, double cost) {
    int node = trail.add(parent, activation, cost);
    visited.put(code, node);
    if (known == VisitedStates.ABSENT) {
      states++;
    } else if (known >= firstNodeOfRound) {
      earlier.put(node, known);
      outdone.set(known, isNoWorse(cost, trail.depth(node), trail.cost(known), trail.depth(known)));
    }
    return node;
  }

  KnownStates codes() {
    return visited;
  }

  long states() {
    return states;
  }

  boolean isOutdone(int node) {
    return outdone.get(node);
  }

  void startRound() {
    firstNodeOfRound = trail.size();
  }

  private boolean isNoWorse(double oneCost, int oneDepth, double otherCost, int otherDepth) {
    return !Costs.isBelow(otherCost, oneCost) && (!depthMatters || oneDepth <= otherDepth);
  }
}
