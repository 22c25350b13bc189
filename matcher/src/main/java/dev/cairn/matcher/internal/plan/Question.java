package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Aggregates the rows of a source that have the inputs in the key columns.
 *
 * @param column the aggregated column, or -1
 */
public record Question(Aggregator aggregator, Source source, List<Integer> keyColumns, int column)
    implements Operation {
  public static Question exists(Source source, List<Integer> keyColumns) {
    return new Question(Aggregator.EXISTS, source, keyColumns, -1);
  }

  /** Asks for the value of a single-valued feature. */
  public static Question valueOf(EStructuralFeature feature) {
    return new Question(Aggregator.ONLY, new Source.FeatureValues(feature), List.of(0), 1);
  }

  @Override
  public String toString() {
    return aggregator.name().toLowerCase(Locale.ROOT) + " " + source;
  }
}
