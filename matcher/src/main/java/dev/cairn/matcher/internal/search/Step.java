package dev.cairn.matcher.internal.search;

/** The rest of a search, from some point of its plan. */
interface Step {
  /** Ends the search at its first result. */
  Step STOP = frame -> true;

  /** Tries every way to go on from the values in the frame. Returns true to end the search. */
  boolean run(long[] frame);
}
