package dev.cairn.explore.internal.parallel;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Search;

/** Runs a randomised search once on each thread, each with another seed, and merges the results. */
public final class Portfolio {
  private Portfolio() {}

  public static Search of(Search search) {
    return run -> {
      int size =
          (int) Math.min(run.settings().threads(), run.settings().maxStates() - run.states());
      if (size <= 1) {
        search.run(run);
        return;
      }
      try (Team team = new Team(run, size)) {
        team.runEach(
            index -> {
              Run member = team.members().get(index);
              member.perform(search);
              if (member.isSettled()) {
                team.halt();
              }
            });
      }
    };
  }
}
