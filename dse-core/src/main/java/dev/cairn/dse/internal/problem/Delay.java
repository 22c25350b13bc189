package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.List;

/**
 * How long an activation waits in a simulation. The arguments read the rule's parameters, and are
 * doubles.
 */
public record Delay(Distribution distribution, List<Expr> arguments, Position position) {
  /** The distributions of the language, with the number of arguments that each takes. */
  public enum Distribution {
    EXPONENTIAL(1),
    UNIFORM(2),
    NORMAL(2),
    LOGNORMAL(2),
    WEIBULL(2),
    ERLANG(2),
    FIXED(1);

    private final int arity;

    Distribution(int arity) {
      this.arity = arity;
    }

    public int arity() {
      return arity;
    }
  }
}
