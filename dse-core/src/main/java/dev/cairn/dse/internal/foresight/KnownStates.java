package dev.cairn.dse.internal.foresight;

/** A set of state codes, each given by its halves. */
public interface KnownStates {
  /** Reads the memory where the code would be, and returns something from there. */
  long fetch(long low, long high);

  /** While another thread adds codes, this may miss one; it never finds one that was not added. */
  boolean contains(long low, long high);
}
