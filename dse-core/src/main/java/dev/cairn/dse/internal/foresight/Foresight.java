package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.plan.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives equal keys to steps that change the state code alike. */
final class Foresight {
  private final Space space;
  private final boolean[] isLocal;
  private final Evaluator @Nullable [] decisiveCounts;

  private @Nullable StateCode base;
  private long context;

  Foresight(Space space) {
    this.space = space;
    Locality locality = new Locality(space);
    List<RuleDefinition> rules = space.problem().rules();
    isLocal = new boolean[rules.size()];
    boolean any = false;
    for (int rule = 0; rule < isLocal.length; rule++) {
      isLocal[rule] = locality.isLocal(rules.get(rule));
      any |= isLocal[rule];
    }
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

  boolean covers(Activation activation) {
    return isLocal[activation.rule()];
  }

  /** Tells whether steps with equal keys also agree on the constraints. */
  boolean coversConstraints() {
    return decisiveCounts != null;
  }

  void leaveState() {
    base = null;
  }

  /** Returns the code of the state that steps start from, which the space must be in. */
  StateCode base() {
    if (base == null) {
      space.anchor();
      base = space.code();
      context = 0;
      for (int i = 0; decisiveCounts != null && i < decisiveCounts.length; i++) {
        context = Hashing.combine(context, decisiveCounts[i].evaluate(Cells.NO_CELLS));
      }
    }
    return base;
  }

  /** The base must have been asked for in this state. */
  long keyOf(Activation activation) {
    return Hashing.combine(context + activation.rule(), space.surroundingsOf(activation));
  }
}
