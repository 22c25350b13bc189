package dev.cairn.dse.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.domain.Transaction;
import dev.cairn.matcher.Match;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes an agenda back together with a transaction. A rollback or an undo takes back the edits of
 * the jobs too, so the agenda must not answer it as it would an edit.
 */
final class AgendaHistory {
  /** Where an activation is in its life. */
  record Standing(ActivationState state, boolean stale) {}

  private record Key(LifeCycle cycle, Match match) {
    Standing standing() {
      return cycle.standingOf(match);
    }
  }

  private final Domain domain;
  private final Runnable catchUp;

  /** What to put back once an undo or a redo is complete. */
  private final Map<Key, Standing> due = new LinkedHashMap<>();

  /** The oldest standings known in the rollback that is under way; it may come in several parts. */
  private final Map<Key, Standing> beforeRollback = new LinkedHashMap<>();

  private @Nullable Episode episode;
  private boolean rollingBack;
  private long edits;

  /** The task takes in the model's edits, and must not call {@link #afterRefresh}. */
  AgendaHistory(Domain domain, Runnable catchUp) {
    this.domain = domain;
    this.catchUp = catchUp;
  }

  /** Hears of an edit, within its notification. */
  void edited() {
    edits++;
    currentEpisode();
  }

  /** Runs a job, and tells whether it edited the model. */
  boolean edits(Runnable job) {
    Transaction transaction = domain.writing();
    int notifications = transaction == null ? 0 : transaction.notifications().size();
    long heard = edits;
    job.run();
    return edits != heard
        || (transaction != null && transaction.notifications().size() != notifications);
  }

  void beforeChange(LifeCycle cycle, Match match) {
    Episode current = rollingBack ? null : currentEpisode();
    if (rollingBack || current != null) {
      (current == null ? beforeRollback : current.before)
          .computeIfAbsent(new Key(cycle, match), Key::standing);
    }
  }

  void afterRefresh() {
    beforeRollback.clear();
    if (!due.isEmpty()) {
      Map<Key, Standing> standings = new LinkedHashMap<>(due);
      due.clear();
      restore(standings);
    }
  }

  private @Nullable Episode currentEpisode() {
    Transaction writing = domain.writing();
    if (writing != null && (writing.isRollingBack() || writing.isUndoOrRedo())) {
      return null;
    } else if (writing != null && (episode == null || !episode.transaction.equals(writing))) {
      beforeRollback.clear();
      episode = new Episode(writing);
      writing.addWitness(episode, domain);
    }
    return episode != null && episode.transaction.root().isActive() ? episode : null;
  }

  /** A rule that only watches has done things that no undo takes back, so it gets to answer. */
  private static void restore(Map<Key, Standing> standings) {
    standings.forEach(
        (key, standing) -> {
          if (!key.cycle().onlyWatches()) {
            key.cycle().restore(key.match(), standing);
          }
        });
  }

  /** The activations that changed in one stretch of one transaction. */
  private final class Episode implements Transaction.Witness {
    private final Transaction transaction;
    private final Map<Key, Standing> before = new LinkedHashMap<>();
    private final Map<Key, Standing> after = new LinkedHashMap<>();

    Episode(Transaction transaction) {
      this.transaction = transaction;
    }

    @Override
    public void undone(boolean rolledBack) {
      episode = null;
      if (!rolledBack) {
        before.keySet().forEach(key -> after.put(key, due.getOrDefault(key, key.standing())));
        due.putAll(before);
        return;
      }
      beforeRollback.putAll(before);
      rollingBack = true;
      try {
        catchUp.run();
        restore(new LinkedHashMap<>(beforeRollback));
      } finally {
        rollingBack = false;
      }
    }

    @Override
    public void redone() {
      due.putAll(after);
    }
  }
}
