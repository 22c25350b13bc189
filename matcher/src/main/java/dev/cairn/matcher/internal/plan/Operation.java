package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;

/** A function from some values to at most one value. */
public sealed interface Operation
    permits Question, Operation.Computation, Operation.Copy, Operation.Differ {
  /** Evaluates an expression whose slots are the inputs. */
  record Computation(Expr expr) implements Operation {
    @Override
    public String toString() {
      return expr.type().equals(Type.BOOLEAN) ? "check" : "eval";
    }
  }

  /** Gives its one input. */
  record Copy() implements Operation {
    @Override
    public String toString() {
      return "==";
    }
  }

  /** Tells whether its two inputs differ. */
  record Differ() implements Operation {
    @Override
    public String toString() {
      return "!=";
    }
  }
}
