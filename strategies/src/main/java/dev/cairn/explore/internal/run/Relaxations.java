package dev.cairn.explore.internal.run;

import dev.cairn.explore.internal.ground.RelaxedTask;
import dev.cairn.explore.internal.ground.Relaxer;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.LongConsumer;

/** The relaxed task of each run and worker that asks, made once. Thread-safe. */
public final class Relaxations {
  /** Grounding gives up at this share of the timeout. */
  private static final int TIMEOUTS_PER_GROUNDING = 3;

  /** Visiting so many operators takes about as long as a step of a search. */
  private static final int VISITS_PER_STEP = 200;

  private final Map<Run, Optional<RelaxedTask>> tasks =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The run's space must be in the input model. */
  public Optional<RelaxedTask> of(Run run) {
    Optional<RelaxedTask> known = tasks.get(run);
    if (known == null) {
      Budget budget = run.budget();
      Duration timeout = run.settings().timeout();
      Duration end =
          timeout == null ? null : budget.elapsed().plus(timeout.dividedBy(TIMEOUTS_PER_GROUNDING));
      // Later phases use it too, so the end of the present one does not stop it.
      known =
          Relaxer.relax(
              run.space(),
              () ->
                  (budget.remains() || budget.stoppedBy() == null)
                      && (end == null || budget.elapsed().compareTo(end) < 0));
      tasks.put(run, known);
    }
    return known;
  }

  /** Returns what charges an estimate's work to the run's present phase. */
  public static LongConsumer meter(Run run) {
    return visits -> run.budget().charge(visits / VISITS_PER_STEP);
  }
}
