package dev.cairn.explore.internal.estimate;

/** A guess at how far a space's present state is from something wanted. It proves nothing. */
public interface Guide {
  /** Returns a number that is lower in states that seem nearer. */
  double remoteness();
}
