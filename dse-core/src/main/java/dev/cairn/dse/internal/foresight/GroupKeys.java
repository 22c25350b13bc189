package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.plan.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For steps that stay within groups of created or interchangeable objects: see {@link Locality}.
 */
final class GroupKeys implements StepKeys {
  private final Space space;
  private final boolean[] isLocal;
  private final boolean isAnyLocal;
  private final Evaluator @Nullable [] decisiveCounts;

  private long context;

  GroupKeys(Space space) {
    this.space = space;
    Locality locality = new Locality(space);
    List<RuleDefinition> rules = space.problem().rules();
    isLocal = new boolean[rules.size()];
    boolean any = false;
    for (int rule = 0; rule < isLocal.length; rule++) {
      isLocal[rule] = locality.isLocal(rules.get(rule));
      any |= isLocal[rule];
    }
    isAnyLocal = any;
    decisiveCounts =
        !any
            ? null
            : locality
                .decisiveCounts()
                .map(
                    sources ->
                        sources.stream()
                            .map(
                                source ->
                                    space
                                        .network()
                                        .answer(
                                            new Question(Aggregator.COUNT, source, List.of(), -1)))
                            .toArray(Evaluator[]::new))
                .orElse(null);
  }

  @Override
  public boolean coversAny() {
    return isAnyLocal;
  }

  @Override
  public boolean covers(Activation activation) {
    return isLocal[activation.rule()];
  }

  @Override
  public boolean coversConstraints() {
    return decisiveCounts != null;
  }

  @Override
  public void enterState() {
    context = 0;
    for (int i = 0; decisiveCounts != null && i < decisiveCounts.length; i++) {
      context = Hashing.combine(context, decisiveCounts[i].evaluate(Cells.NO_CELLS));
    }
  }

  @Override
  public long keyOf(Activation activation) {
    return Hashing.combine(context + activation.rule(), space.choices().surroundingsOf(activation));
  }
}
