package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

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

    /** Returns the one of this name, which must take so many arguments. */
    public static Distribution of(String name, int arguments, Position position) {
      List<String> names =
          Arrays.stream(values()).map(known -> known.name().toLowerCase(Locale.ROOT)).toList();
      if (!names.contains(name)) {
        throw new InputException(
            position,
            "unknown distribution '"
                + name
                + "'"
                + Spelling.hint(name, names, "; there are " + String.join(", ", names)));
      }
      Distribution found = valueOf(name.toUpperCase(Locale.ROOT));
      if (arguments != found.arity) {
        throw new InputException(
            position,
            name
                + " takes "
                + (found.arity == 1 ? "1 argument" : found.arity + " arguments")
                + ", not "
                + arguments);
      }
      return found;
    }
  }
}
