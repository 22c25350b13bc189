package dev.cairn.explore;

import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;

/** Opens runs, for tests of the parts inside the {@link Explorer}. */
public final class Runs {
  private Runs() {}

  public static Run of(Examples.Case example, long maxStates, long seed) {
    return new Run(
        () ->
            Spaces.forSearch(
                example.problem().internal().fittedTo(example.model()), example.model()),
        new Settings(
            1,
            false,
            Settings.NO_DEPTH_LIMIT,
            maxStates,
            null,
            seed,
            1,
            false,
            () -> false,
            progress -> {}),
        "test",
        solution -> {});
  }
}
