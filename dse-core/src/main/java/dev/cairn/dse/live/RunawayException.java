package dev.cairn.dse.live;

import dev.cairn.dse.internal.format.Texts;
import java.util.Collection;
import java.util.List;

/**
 * A cascade of triggers reached its limit. The edits so far stay in the model. As thread-safe as
 * any exception.
 */
public final class RunawayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] rules;

  RunawayException(long limit, Collection<String> rules) {
    super(
        "The triggers did not come to rest within "
            + Texts.counted(limit, "firing")
            + "; still firing: "
            + String.join(", ", rules)
            + ". Make each rule end its own match, or raise the limit");
    this.rules = rules.toArray(String[]::new);
  }

  /** Returns the sorted names of the rules that fired in the second half of the cascade. */
  public List<String> rules() {
    return List.of(rules);
  }
}
