package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import org.jspecify.annotations.Nullable;

/** Rules that fire one activation at a time. */
public interface Firings {
  /** Takes note of the edits that others made, before a series of firings. */
  void begin();

  /** Fires one activation and returns the name of its rule, or null if none can fire. */
  @Nullable String fireNext();

  /** Tells whether {@link #fireNext} would fire, and leaves the model as it is. */
  boolean canFire();

  /** Says that the model is guarded by this domain, and that its transactions may be undone. */
  default void keepHistory(Domain domain) {}

  /** Tells whether the next activation is of a rule that reacts to the model and never edits it. */
  default boolean nextOnlyWatches() {
    return false;
  }

  /** Lets go of the model. */
  void close();
}
