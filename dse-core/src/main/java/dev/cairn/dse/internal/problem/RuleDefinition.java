package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with an action.
 *
 * @param cost a number over the parameters, which are its slots
 * @param limit the most uses in one plan, or {@link #UNLIMITED}
 */
public record RuleDefinition(
    Pattern precondition,
    int priority,
    Expr cost,
    int limit,
    @Nullable Delay delay,
    Effect effect) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public String name() {
    return precondition.name();
  }

  public Position position() {
    return precondition.position();
  }
}
