package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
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
    if (question.source() instanceof Source.Instances instances) {
      Extent extent = store.instances(instances.type());
      return fromCount(
          question,
          question.keyColumns().isEmpty()
              ? key -> extent.size()
              : key -> extent.contains(key[0]) ? 1 : 0);
    }
    if (!(question.source() instanceof Source.FeatureValues values)) {
      return null;
    }
    FeatureFacts facts = store.feature(values.feature());
    List<Integer> columns = question.keyColumns();
    boolean only = question.aggregator() == Aggregator.ONLY;
    if (columns.isEmpty()) {
      return fromCount(question, key -> facts.size());
    }
    if (columns.size() == 2) {
      int object = columns.indexOf(0);
      return fromCount(
          question,
          key ->
              Cells.isObject(key[object])
                  ? Math.min(1, facts.copies((int) key[object], key[1 - object]))
                  : 0);
    }
    if (columns.get(0) == 0) {
      return only
          ? key -> Cells.isObject(key[0]) ? facts.valueOf((int) key[0]) : Cells.NONE
          : fromCount(question, key -> Cells.isObject(key[0]) ? facts.valueCount((int) key[0]) : 0);
    }
    if (values.feature() instanceof EReference && facts instanceof Links links) {
      return only
          ? key -> Cells.isObject(key[0]) ? links.holderOf((int) key[0]) : Cells.NONE
          : fromCount(
              question, key -> Cells.isObject(key[0]) ? links.holderCount((int) key[0]) : 0);
    }
    return null;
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
