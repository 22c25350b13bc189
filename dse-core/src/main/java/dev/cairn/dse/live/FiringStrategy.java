package dev.cairn.dse.live;

import java.util.Optional;

/** Chooses what triggers fire next. It is called on their thread, and must not edit the model. */
@FunctionalInterface
public interface FiringStrategy {
  /** Returns an enabled activation of the agenda, or nothing to end the cascade. */
  Optional<LiveActivation> choose(Agenda agenda);
}
