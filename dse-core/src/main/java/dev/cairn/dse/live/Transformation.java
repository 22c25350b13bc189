package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.live.Stepper;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.notify.Notifier;

/**
 * Fires a problem's rules on a model, in place, for as long as possible. Each step takes the first
 * rule, by priority and then as declared, that has a match, is below its {@code limit} and breaks
 * no constraint. The same input gives the same steps. Goals, costs and objectives play no part.
 *
 * <p>It can be used again, but is not thread-safe.
 */
public final class Transformation {
  /**
   * Why a run ended. Thread-safe.
   *
   * <p>It may gain constants, so give a switch on it a default.
   */
  public enum Ending {
    /** No rule can fire. */
    FINISHED,
    /** The input breaks a constraint, so nothing was fired. */
    INVALID_INPUT,
    /** The most steps were taken, and there is another. */
    MAX_STEPS,
    /** The time was up. */
    TIMEOUT,
    /** The caller asked to stop, or the thread was interrupted. */
    INTERRUPT
  }

  /**
   * What a run did. Immutable and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   *
   * @param firings the steps of each rule, in the order of declaration
   * @param skipped how often a step was tried and taken back, since it broke a constraint
   * @param brokenInInput the constraints that the input breaks, each with the matches at fault
   * @param warnings the first failure of an expression in each pattern
   */
  public record Summary(
      Ending ending,
      Map<String, Long> firings,
      long skipped,
      List<String> brokenInInput,
      List<String> warnings) {
    /** Returns the number of steps. */
    public long steps() {
      return firings.values().stream().mapToLong(Long::longValue).sum();
    }
  }

  private final Problem problem;
  private long maxSteps = Long.MAX_VALUE;
  private long timeoutNanos = Long.MAX_VALUE;
  private BooleanSupplier cancelled = () -> false;
  private NetworkOptions options = NetworkOptions.DEFAULT;

  private Transformation(Problem problem) {
    this.problem = problem;
  }

  /** Returns a transformation with no limits. */
  public static Transformation of(Problem problem) {
    return new Transformation(requireNonNull(problem));
  }

  /** Sets the most steps. */
  public Transformation maxSteps(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("maxSteps is negative: " + steps);
    }
    maxSteps = steps;
    return this;
  }

  /** Sets the time after which no further step starts. */
  public Transformation timeout(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("The timeout is negative: " + time);
    }
    timeoutNanos = TimeUnit.NANOSECONDS.convert(time);
    return this;
  }

  /** Sets a test that is asked before each step; the run ends once it is true. */
  public Transformation cancelWhen(BooleanSupplier test) {
    cancelled = requireNonNull(test);
    return this;
  }

  /** Sets the back end for the patterns that ask for none. */
  public Transformation matcher(MatcherBackend backend) {
    options = options.with(backend);
    return this;
  }

  /**
   * Transforms an object with its contents, a resource or a resource set. However the run ends, the
   * model is left between two steps, with none of Cairn's adapters.
   *
   * @throws dev.cairn.dse.rule.ActionException if an action fails; the steps before it stay
   * @throws IllegalStateException if the model needs a write transaction, and this thread has none
   */
  public Summary run(Notifier model) {
    Domain.requireWriting(model, "A transformation");
    long start = System.nanoTime();
    BooleanSupplier timeIsUp = () -> System.nanoTime() - start >= timeoutNanos;
    Stepper stepper =
        new Stepper(
            problem.internal().fittedTo(model),
            model,
            options,
            () ->
                cancelled.getAsBoolean()
                    || Thread.currentThread().isInterrupted()
                    || timeIsUp.getAsBoolean());
    try {
      List<String> broken = stepper.brokenConstraints();
      Ending ending = broken.isEmpty() ? fireAll(stepper) : Ending.INVALID_INPUT;
      if (stepper.wasStopped()) {
        ending = timeIsUp.getAsBoolean() ? Ending.TIMEOUT : Ending.INTERRUPT;
      }
      return new Summary(ending, stepper.firings(), stepper.skipped(), broken, stepper.warnings());
    } finally {
      stepper.close();
    }
  }

  private Ending fireAll(Stepper stepper) {
    for (long step = 0; step < maxSteps; step++) {
      if (stepper.fireNext() == null) {
        return Ending.FINISHED;
      }
    }
    return stepper.canFire() ? Ending.MAX_STEPS : Ending.FINISHED;
  }
}
