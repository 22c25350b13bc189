package dev.cairn.explore.internal.need;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a rule that have certain arguments.
 *
 * @param arguments {@link Cells#NONE} for those that are free; never changed
 */
public record Remedy(int rule, long[] arguments) {
  static long[] unbound(int arity) {
    long[] cells = new long[arity];
    Arrays.fill(cells, Cells.NONE);
    return cells;
  }

  /** Returns all steps of the rule. */
  public static Remedy anyOf(int rule, Space space) {
    return new Remedy(rule, unbound(space.problem().rules().get(rule).precondition().arity()));
  }

  public Remedy with(int parameter, long cell) {
    long[] more = arguments.clone();
    more[parameter] = cell;
    return new Remedy(rule, more);
  }

  public boolean binds(int parameter) {
    return arguments[parameter] != Cells.NONE;
  }

  public List<Integer> boundParameters() {
    List<Integer> bound = new ArrayList<>(arguments.length);
    for (int parameter = 0; parameter < arguments.length; parameter++) {
      if (binds(parameter)) {
        bound.add(parameter);
      }
    }
    return bound;
  }

  /** Tells whether the other's steps are all among these. */
  boolean covers(Remedy other) {
    for (int parameter = 0; other.rule == rule && parameter < arguments.length; parameter++) {
      if (binds(parameter) && arguments[parameter] != other.arguments[parameter]) {
        return false;
      }
    }
    return other.rule == rule;
  }

  /** Returns the steps that agree with the given one in some parameters. */
  public static Remedy like(Activation step, List<Integer> parameters) {
    long[] arguments = unbound(step.arguments().length);
    parameters.forEach(parameter -> arguments[parameter] = step.arguments()[parameter]);
    return new Remedy(step.rule(), arguments);
  }

  /** Returns the step of these that has the free arguments of the given one. */
  public Activation imposedOn(Activation step) {
    long[] all = new long[arguments.length];
    Arrays.setAll(
        all, parameter -> binds(parameter) ? arguments[parameter] : step.arguments()[parameter]);
    return new Activation(rule, all);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Remedy that
        && rule == that.rule
        && Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return new Activation(rule, arguments).hashCode();
  }
}
