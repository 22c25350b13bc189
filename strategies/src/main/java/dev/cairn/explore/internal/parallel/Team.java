package dev.cairn.explore.internal.parallel;

import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a run. The run's own thread only coordinates: it watches the limits, collects the
 * solutions and counts, and rethrows the first failure of a worker.
 */
public final class Team implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  /** A worker's task for the numbers from the start up to the end. It must watch its budget. */
  public interface RangeTask {
    void run(int worker, int start, int end);
  }

  private final Run leader;
  private final List<Run> members = new ArrayList<>();
  private final Workers threads;
  private final Queue<Solution> found = new ConcurrentLinkedQueue<>();

  private final AtomicReferenceArray<@Nullable Statistics> reported;
  private long countedStates;
  private long countedFirings;

  /** Starts so many workers, which share what is left of the run's limits. */
  public Team(Run leader, int size) {
    this.leader = leader;
    reported = new AtomicReferenceArray<>(size);
    threads = new Workers(size);
    for (int i = 0; i < size; i++) {
      int index = i;
      Settings share =
          leader
              .settings()
              .share(
                  index,
                  size,
                  leader.statistics(),
                  threads::isHalted,
                  progress -> reported.set(index, progress.statistics()));
      members.add(leader.fork(share, found::add));
    }
  }

  public List<Run> members() {
    return members;
  }

  /** Runs a task for each worker, by its index, and tells whether all did their whole work. */
  public boolean runEach(IntConsumer task) {
    List<Future<Integer>> tasks =
        IntStream.range(0, members.size())
            .mapToObj(
                index ->
                    threads.submit(
                        () -> {
                          members.get(index).budget().guard(() -> task.accept(index));
                          return index;
                        }))
            .toList();
    for (Future<Integer> running : tasks) {
      while (!threads.await(running, POLL_MILLIS)) {
        supervise(false);
      }
    }
    supervise(true);
    members.stream()
        .map(member -> member.budget().stoppedBy())
        .filter(reason -> reason != null && reason != StopReason.INTERRUPT)
        .forEach(leader.budget()::stop);
    return !threads.isHalted() && leader.budget().stoppedBy() == null;
  }

  /** Tells all workers to stop. */
  void halt() {
    threads.halt();
  }

  /** Shares out the numbers below the count, a run of neighbours at a time. */
  public boolean forEachRange(int count, RangeTask task) {
    AtomicInteger taken = new AtomicInteger();
    // Long runs first, since neighbours are near in the tree; short ones let all end together.
    IntUnaryOperator endOfRun =
        start -> start + Math.max(1, (count - start) / (2 * members.size()));
    return runEach(
        worker -> {
          for (int start; (start = taken.getAndUpdate(endOfRun)) < count; ) {
            task.run(worker, start, endOfRun.applyAsInt(start));
          }
        });
  }

  private void supervise(boolean membersRest) {
    collect(membersRest);
    if (!leader.budget().remainsNow() || leader.isSettled()) {
      halt();
    }
  }

  private void collect(boolean membersRest) {
    long states = 0;
    long firings = 0;
    for (int i = 0; i < members.size(); i++) {
      if (membersRest) {
        reported.set(i, members.get(i).statistics());
      }
      Statistics work = reported.get(i);
      states += work == null ? 0 : work.states();
      firings += work == null ? 0 : work.firings();
    }
    leader.count(states - countedStates, firings - countedFirings);
    leader.budget().charge(firings - countedFirings);
    countedStates = states;
    countedFirings = firings;
    for (Solution solution = found.poll(); solution != null; solution = found.poll()) {
      leader.incumbents().offer(solution);
    }
  }

  /** Ends the workers, and gives the run what they proved and saw. */
  @Override
  public void close() {
    threads.close();
    members.forEach(member -> leader.absorb(member.findings()));
  }
}
