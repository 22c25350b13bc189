package dev.cairn.explore.result;

/**
 * Receives the state graph while states are counted, on one thread at a time. States are numbered
 * from 0, the input model, and each is reported before the transitions that touch it.
 */
public interface GraphListener {
  /**
   * Receives a state that keeps the constraints.
   *
   * @param depth the length of the shortest path to it
   * @param goal whether all goals hold in it
   */
  void state(int id, int depth, boolean goal);

  /**
   * Receives a step between two states. Of steps that differ only by a symmetry of the source
   * state, one is reported.
   *
   * @param label the rule with its arguments, as in {@code migrate(replica=r1, target=h2)}
   */
  void transition(int source, int target, String rule, String label);
}
