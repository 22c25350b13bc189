package dev.cairn.explore.internal.run;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.wave.WavePlanner;
import dev.cairn.matcher.internal.limit.Deadline;
import dev.cairn.matcher.internal.limit.Overtime;
import java.util.List;

/** Gives the confirmed plans of one exploration their waves. */
final class Grouping {
  private final boolean mayVary;
  private final long seed;
  private final Deadline deadline;
  private boolean wasLate;

  Grouping(ProblemDefinition problem, Settings settings, Deadline deadline) {
    this.deadline = deadline;
    // Several plans must keep the end states that tell them apart.
    mayVary = settings.solutions() == 1 && problem.objectives().size() < 2;
    seed = settings.seed();
  }

  Deadline deadline() {
    return deadline;
  }

  /** Takes the replay back to the input, and then through the waves of a valid plan. */
  Outcome replay(List<Activation> plan, Space space, Replayer replayer) {
    replayer.backTo(0);
    WavePlanner planner =
        new WavePlanner(space, mayVary, seed, () -> deadline.isPast(Overtime.SEARCHING));
    int number = 0;
    for (List<Activation> wave : planner.arrange(plan)) {
      replayer.beginWave(++number, wave);
      wave.forEach(replayer::take);
    }
    wasLate |= planner.wasLate();
    return replayer.finish();
  }

  List<String> warnings() {
    return wasLate
        ? List.of(
            "the time ran out while the steps were grouped, so the last ones have a wave each")
        : List.of();
  }
}
