package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import java.util.List;

/**
 * A step of a plan, in a form that survives reordering: a created object goes by a token.
 *
 * @param rank its place in the plan that the search found, which a variant keeps
 * @param creates the tokens of the objects that it creates
 */
record Task(int rank, Activation step, List<Long> creates) {
  Task with(Activation variant) {
    return new Task(rank, variant, creates);
  }
}
