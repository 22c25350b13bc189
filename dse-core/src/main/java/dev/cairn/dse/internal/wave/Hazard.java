package dev.cairn.dse.internal.wave;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Why some steps cannot be in one wave.
 *
 * @param steps their places in the wave, ascending; the last is the one to put off
 * @param reason says it, given a name for the step at each place
 */
public record Hazard(List<Integer> steps, Function<IntFunction<String>, String> reason) {
  /** Returns the place of the step to put off. */
  public int culprit() {
    return steps.get(steps.size() - 1);
  }
}
