package dev.cairn.dse.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.live.Firings;
import org.jspecify.annotations.Nullable;

/** Fires what a strategy chooses from an agenda. */
record AgendaFirings(Agenda agenda, FiringStrategy strategy) implements Firings {
  @Override
  public void begin() {
    agenda.engine().flush();
  }

  @Override
  public @Nullable String fireNext() {
    LiveActivation chosen = strategy.choose(agenda).orElse(null);
    if (chosen == null) {
      return null;
    }
    if (!chosen.fire()) {
      throw new IllegalStateException(
          "The firing strategy chose an activation that is not enabled: " + chosen);
    }
    return chosen.rule().pattern();
  }

  @Override
  public boolean canFire() {
    return strategy.choose(agenda).isPresent();
  }

  @Override
  public void keepHistory(Domain domain) {
    agenda.keepHistory(domain);
  }

  @Override
  public boolean nextOnlyWatches() {
    return strategy.choose(agenda).filter(LiveActivation::onlyWatches).isPresent();
  }

  /** The agenda is the caller's, and stays open. */
  @Override
  public void close() {}
}
