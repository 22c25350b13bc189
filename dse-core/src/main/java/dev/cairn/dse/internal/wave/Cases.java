package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.limit.TooLargeException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Proves a claim about every state of a {@link Mix}. Where the claim is in doubt, it looks at the
 * states without the step on which that hangs, and then at those with it.
 */
final class Cases {
  /** Keeps the recursion within any thread's stack. */
  private static final int DEEPEST = 500;

  /**
   * A claim that was not proved.
   *
   * @param steps if it is refuted, those after which it fails, ascending; else those looked into
   */
  record Failure(List<Integer> steps, boolean isRefuted) {}

  private final Mix mix;
  private final Ranges ranges;
  private final int mostCases;
  private final IntArrayList assumed = new IntArrayList();
  private int casesLeft;

  Cases(Mix mix, Ranges ranges, int mostCases) {
    this.mix = mix;
    this.ranges = ranges;
    this.mostCases = mostCases;
  }

  /** The claim gives true, a range, or anything else for false. Returns null if it is proved. */
  @Nullable Failure prove(LongSupplier claim) {
    Stoppable.poll();
    casesLeft = mostCases;
    return split(claim);
  }

  private @Nullable Failure split(LongSupplier claim) {
    long truth = truthOf(claim);
    if (truth == Cells.TRUE) {
      return null;
    } else if (!Ranges.isVague(truth)) {
      return new Failure(
          assumed
              .intStream()
              .filter(step -> mix.statusOf(step) == Mix.Status.TAKEN)
              .sorted()
              .boxed()
              .toList(),
          true);
    }
    int step = ranges.doubtOf(truth);
    assumed.add(step);
    try {
      if (--casesLeft < 0 || assumed.size() > DEEPEST) {
        return new Failure(assumed.intStream().sorted().boxed().toList(), false);
      }
      Failure without = given(step, Mix.Status.LEFT, claim);
      return without != null ? without : given(step, Mix.Status.TAKEN, claim);
    } finally {
      assumed.popInt();
    }
  }

  private @Nullable Failure given(int step, Mix.Status status, LongSupplier claim) {
    mix.assume(step, status);
    try {
      return split(claim);
    } finally {
      mix.retract(step);
    }
  }

  private long truthOf(LongSupplier claim) {
    try {
      return claim.getAsLong();
    } catch (Undecided undecided) {
      return ranges.either(undecided.step);
    } catch (UndefinedValueException | InputException | TooLargeException noValue) {
      // The failure may lie in facts that never meet, so it refutes nothing until all is known.
      int open = mix.anyOpenStep();
      return open < 0 ? Cells.FALSE : ranges.either(open);
    }
  }
}
