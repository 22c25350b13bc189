package dev.cairn.cluster.portfolio;

import dev.cairn.cluster.session.Session;
import dev.cairn.cluster.session.SharedFolder;
import dev.cairn.cluster.shipping.SpaceOptions;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs a search once in each task, each with another seed, and merges the results in their order.
 */
public final class SeededPortfolio {
  private SeededPortfolio() {}

  public static void search(Session session, Run run, Algorithm algorithm, NetworkOptions matcher) {
    int size = (int) Math.min(session.width(), run.settings().maxStates());
    List<Member> members =
        IntStream.range(0, size).mapToObj(index -> Member.of(run, index, size)).toList();
    SpaceOptions options = new SpaceOptions(matcher, run.settings().selfCheck());
    SharedFolder folder = session.folder();
    List<Member.Harvest> harvests =
        session.runEach(
            size,
            (index, workshop) -> members.get(index).search(algorithm, options, workshop, folder),
            run.budget()::remainsNow);

    for (Member.Harvest harvest : harvests) {
      Status before = run.status();
      run.count(harvest.states(), harvest.firings());
      harvest.solutions().forEach(run.incumbents()::offer);
      run.absorb(harvest.findings());
      if (run.status() != before || harvest == harvests.get(0)) {
        run.nameStrategy(harvest.strategy());
      }
    }
    if (!run.isSettled()) {
      // To a member, the signal to stop looks like an interrupt; the driver knows the real reason.
      harvests.stream()
          .map(Member.Harvest::stoppedBy)
          .filter(reason -> reason != null && reason != StopReason.INTERRUPT)
          .forEach(run.budget()::stop);
    }
  }
}
