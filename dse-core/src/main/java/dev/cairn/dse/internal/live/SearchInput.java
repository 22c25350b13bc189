package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.List;

/** The caller's model at one moment. All its spaces start there, and number its objects alike. */
public interface SearchInput {
  Space forSearch(ProblemDefinition problem, NetworkOptions options, boolean selfCheck);

  /** Returns a space on EMF objects, which shares no work with those of the search. */
  Space forReplay(ProblemDefinition problem);

  /**
   * Tells whether a space for a replay is used again, so that none of its steps may be forgotten.
   */
  boolean reusesSpaces();

  /** Returns a space in which no search has left anything. */
  Space forExplanation(ProblemDefinition problem, NetworkOptions options);

  /** Says that the heap ran out, so that a space may have been left in the middle of a step. */
  default void noteFullHeap() {}

  /** Binds the names in steps that were replayed here to the objects of the caller's model. */
  Origin originOf(List<Step> steps);

  /** Returns the same moment, for any problem and any number of spaces. */
  Snapshot snapshot();
}
