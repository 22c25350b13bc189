package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Question;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** Answers the questions that the fact store can answer at once, with no table. */
public final class StoreAnswers {
  private static final long ZERO = Cells.ofInt(0);

  private StoreAnswers() {}

  /**
   * Returns a function from a key to the answer of a normalised question, or null if a table is
   * needed.
   */
  public static @Nullable Evaluator of(Question question, FactStore store) {
    Aggregator aggregator = question.aggregator();
    boolean counts = aggregator == Aggregator.EXISTS || aggregator == Aggregator.COUNT;
    List<Integer> columns = question.keyColumns();
    if (question.source() instanceof Source.Instances instances) {
      Extent extent = store.instances(instances.type());
      return counts && !columns.isEmpty()
          ? Probe.onClass(extent, aggregator)
          : fromCount(question, key -> extent.size());
    }
    if (!(question.source() instanceof Source.FeatureValues values)) {
      return null;
    }
    FeatureFacts facts = store.feature(values.feature());
    if (columns.isEmpty()) {
      return fromCount(question, key -> facts.size());
    }
    boolean byObject = columns.get(0) == 0;
    if (columns.size() == 2) {
      Probe.Kind kind = byObject ? Probe.Kind.HOLDS : Probe.Kind.IS_HELD_BY;
      return counts ? Probe.onFeature(kind, facts, aggregator) : null;
    } else if (!byObject && !(values.feature() instanceof EReference)) {
      return null;
    } else if (aggregator == Aggregator.ONLY) {
      // A derived feature may rename one with many values, of which the store would give any.
      return Derivations.hasOneRowFor(values.feature(), columns.get(0))
          ? Probe.onFeature(byObject ? Probe.Kind.VALUE : Probe.Kind.HOLDER, facts, aggregator)
          : null;
    }
    Probe.Kind kind = byObject ? Probe.Kind.VALUES : Probe.Kind.HOLDERS;
    return counts ? Probe.onFeature(kind, facts, aggregator) : null;
  }

  /** Returns the changes to a class's instances, or to a stored feature. */
  public static ChangeFeed changesOf(Source source, FactStore store) {
    return source instanceof Source.Instances instances
        ? store.instances(instances.type()).changes()
        : store.feature(((Source.FeatureValues) source).feature()).changes();
  }

  /** Returns the answer for a key that no row has. */
  public static long whenEmpty(Question question, Values values) {
    return switch (question.aggregator()) {
      case EXISTS -> Cells.FALSE;
      case COUNT -> ZERO;
      case SUM -> Accumulators.of(question, values).get().value(0);
      default -> Cells.NONE;
    };
  }

  /**
   * Answers {@code EXISTS} or {@code COUNT} from a count of rows; gives null for any other
   * question.
   */
  public static @Nullable Evaluator fromCount(Question question, ToIntFunction<long[]> count) {
    return switch (question.aggregator()) {
      case EXISTS -> key -> Cells.ofBoolean(count.applyAsInt(key) > 0);
      case COUNT -> key -> Cells.ofInt(count.applyAsInt(key));
      default -> null;
    };
  }
}
