package dev.cairn.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Summaries of one figure over several runs. */
public final class Samples {
  private Samples() {}

  public static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }

  public static <T> String medianText(List<T> runs, ToDoubleFunction<T> figure) {
    return Report.rounded(median(runs, figure));
  }

  public static <T> String rangeText(List<T> runs, ToDoubleFunction<T> figure) {
    DoubleSummaryStatistics all = runs.stream().mapToDouble(figure).summaryStatistics();
    return Report.rounded(all.getMin()) + " to " + Report.rounded(all.getMax());
  }
}
