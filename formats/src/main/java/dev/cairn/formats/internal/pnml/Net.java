package dev.cairn.formats.internal.pnml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place/transition net as plain data, between a file and its EMF model. */
public record Net(@Nullable String name, List<Place> places, List<Transition> transitions) {
  /** A place with its marking. */
  public record Place(String id, @Nullable String label, long tokens) {}

  /** A transition with its arcs. */
  public record Transition(String id, @Nullable String label, List<Arc> arcs) {}

  /** An arc of a transition; the place is given by its index in the net. */
  public record Arc(Role role, int place, long weight) {}

  /** What an arc does when its transition fires. */
  public enum Role {
    /** Takes tokens from the place. */
    INPUT,
    /** Puts tokens on the place. */
    OUTPUT,
    /** Nothing; it blocks the transition while the place holds the weight or more. */
    INHIBITOR
  }
}
