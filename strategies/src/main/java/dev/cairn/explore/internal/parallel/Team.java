package dev.cairn.explore.internal.parallel;

import dev.cairn.explore.internal.run.Budget;
import dev.cairn.explore.internal.run.Run;
import dev.cairn.explore.internal.run.Settings;
import dev.cairn.explore.internal.run.Solution;
import dev.cairn.explore.result.Statistics;
import dev.cairn.explore.result.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a run. The run's own thread only coordinates: it watches the limits, collects the
 * solutions and counts, and rethrows the first failure of a worker.
 */
public final class Team implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  private final Run leader;
  private final List<Run> members = new ArrayList<>();
  private final ExecutorService threads;
  private final Queue<Solution> found = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicReferenceArray<@Nullable Statistics> reported;
  private long countedStates;
  private long countedFirings;
  private volatile boolean halted;

  /** Starts so many workers, which share what is left of the run's limits. */
  public Team(Run leader, int size) {
    this.leader = leader;
    reported = new AtomicReferenceArray<>(size);
    for (int i = 0; i < size; i++) {
      int index = i;
      Settings share =
          leader
              .settings()
              .share(
                  index,
                  size,
                  leader.statistics(),
                  () -> halted,
                  progress -> reported.set(index, progress.statistics()));
      members.add(leader.fork(share, found::add));
    }
    threads =
        Executors.newFixedThreadPool(
            size,
            task -> {
              Thread thread = new Thread(task, "cairn-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  public List<Run> members() {
    return members;
  }

  /** Runs a task for each worker, by its index, and tells whether all did their whole work. */
  public boolean runEach(IntConsumer task) {
    CountDownLatch done = new CountDownLatch(members.size());
    IntStream.range(0, members.size())
        .forEach(
            index ->
                threads.execute(
                    () -> {
                      try {
                        task.accept(index);
                      } catch (RuntimeException | Error thrown) {
                        failure.compareAndSet(null, thrown);
                        halted = true;
                      } finally {
                        done.countDown();
                      }
                    }));
    supervise(done);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
    members.stream()
        .map(member -> member.budget().stoppedBy())
        .filter(reason -> reason != null && reason != StopReason.INTERRUPT)
        .forEach(leader.budget()::stop);
    return !halted && leader.budget().stoppedBy() == null;
  }

  /** Tells all workers to stop. */
  void halt() {
    halted = true;
  }

  /**
   * Shares out the numbers below the count, a run of neighbours at a time, to worker and number.
   */
  public boolean forEach(int count, ObjIntConsumer<Integer> task) {
    int chunk = Math.max(1, Math.min(64, count / (4 * members.size())));
    AtomicInteger next = new AtomicInteger();
    return runEach(
        worker -> {
          Budget budget = members.get(worker).budget();
          for (int start = next.getAndAdd(chunk); start < count; start = next.getAndAdd(chunk)) {
            for (int item = start;
                item < Math.min(count, start + chunk) && budget.remains();
                item++) {
              task.accept(worker, item);
            }
          }
        });
  }

  private void supervise(CountDownLatch done) {
    boolean interrupted = false;
    try {
      for (boolean finished = false; !finished; ) {
        try {
          finished = done.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupt) {
          interrupted = true;
          leader.budget().stop(StopReason.INTERRUPT);
        }
        collect(finished);
        halted = halted || !leader.budget().remainsNow() || leader.isSettled();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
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
    halted = true;
    threads.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!threads.isTerminated()) {
      try {
        threads.awaitTermination(1, TimeUnit.SECONDS);
      } catch (InterruptedException interrupt) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    members.forEach(leader::absorb);
  }
}
