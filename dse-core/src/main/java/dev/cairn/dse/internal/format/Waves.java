package dev.cairn.dse.internal.format;

import dev.cairn.dse.plan.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The waves of a list of steps. */
public final class Waves {
  private Waves() {}

  public static boolean areIn(List<Step> steps) {
    return steps.stream().anyMatch(step -> step.wave() != Step.NO_WAVE);
  }

  /** Adds up expected times, without the noise of binary fractions. */
  public static Number total(List<Double> durations) {
    double sum = durations.stream().mapToDouble(Double::doubleValue).sum();
    return Texts.number(
        Double.isFinite(sum) ? new BigDecimal(sum).round(new MathContext(12)).doubleValue() : sum);
  }

  /** Returns the runs of steps that share a wave; a step with none is alone. */
  public static List<List<Step>> of(List<Step> steps) {
    List<List<Step>> waves = new ArrayList<>();
    for (int start = 0; start < steps.size(); ) {
      int end = endOf(steps, start);
      waves.add(steps.subList(start, end));
      start = end;
    }
    return List.copyOf(waves);
  }

  /** Returns the index after the last step of the wave that has the given one. */
  public static int endOf(List<Step> steps, int index) {
    int wave = steps.get(index).wave();
    int end = index + 1;
    while (wave != Step.NO_WAVE && end < steps.size() && steps.get(end).wave() == wave) {
      end++;
    }
    return end;
  }
}
