package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.table.Node;

/** A way to evaluate patterns. */
public interface Backend {
  /** Returns a node that holds the matches. */
  Node compile(Disjunction pattern);

  /**
   * Returns a function from a key to the current answer, which is {@link Cells#NONE} if there is
   * none.
   */
  Evaluator answer(Question question);
}
