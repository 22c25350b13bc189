package dev.cairn.dse.internal.agenda;

import dev.cairn.matcher.internal.cell.Hashing;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A rule with values for its parameters. It means the same in every space of one problem and model
 * that is reached by the same steps.
 *
 * @param rule the rule's place in the problem
 * @param arguments cells; never changed
 */
public record Activation(int rule, long[] arguments) implements Serializable {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Activation that
        && rule == that.rule
        && Arrays.equals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    long hash = rule;
    for (long argument : arguments) {
      hash = Hashing.mix(hash + 1) + argument;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    return rule + Arrays.toString(arguments);
  }
}
