package dev.cairn.explore.internal.local;

/** Decides whether a walk takes a move. */
public interface Acceptance {
  /** Takes no move that makes things worse. */
  Acceptance NO_WORSE = rise -> rise <= 0;

  /** Takes every move. */
  Acceptance ALWAYS = rise -> true;

  /** The rise is how much worse the move makes things; below 0 it makes them better. */
  boolean accepts(double rise);
}
