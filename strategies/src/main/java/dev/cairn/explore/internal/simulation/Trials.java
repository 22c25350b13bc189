package dev.cairn.explore.internal.simulation;

import dev.cairn.explore.internal.parallel.Workers;
import dev.cairn.explore.internal.run.Watchdog;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Makes numbered runs on some threads, and hands them over in order, so threads change no figure.
 */
final class Trials {
  /** Makes one run, which gives nothing if it was told to stop. */
  public interface Maker {
    Optional<Trial.Report> run(int number, BooleanSupplier goesOn);
  }

  private static final int RUNS_AHEAD_PER_THREAD = 4;
  private static final long POLL_MILLIS = 10;

  private Trials() {}

  /**
   * Stops at the first run that the watchdog cuts short. The watchdog and the receiver stay on this
   * thread.
   */
  static void run(
      int count, int threads, Watchdog watchdog, Maker maker, Consumer<Trial.Report> receiver) {
    if (threads == 1) {
      IntStream.range(0, count)
          .mapToObj(number -> maker.run(number, watchdog::allowsStep))
          .takeWhile(Optional::isPresent)
          .forEach(report -> receiver.accept(report.orElseThrow()));
      return;
    }
    try (Workers workers = new Workers(threads)) {
      Deque<Future<Optional<Trial.Report>>> underWay = new ArrayDeque<>();
      for (int next = 0, done = 0; done < count && watchdog.allowsWork(); ) {
        while (next < count && underWay.size() < RUNS_AHEAD_PER_THREAD * threads) {
          int number = next++;
          underWay.add(
              workers.submit(
                  () ->
                      Stoppable.get(
                              workers::isHalted, () -> maker.run(number, () -> !workers.isHalted()))
                          .flatMap(report -> report)));
        }
        if (workers.await(underWay.getFirst(), POLL_MILLIS)) {
          workers.resultOf(underWay.removeFirst()).ifPresent(receiver);
          done++;
        }
      }
    }
  }
}
