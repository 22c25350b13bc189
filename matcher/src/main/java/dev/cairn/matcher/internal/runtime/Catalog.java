package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.table.Node;

/** An engine as its back ends see it: every source, whichever back end evaluates it. */
public interface Catalog {
  FactStore store();

  /** Returns the node that holds all rows of the source. */
  Node node(Source source);

  /** Compiles an expression that may read the model as it is when it is evaluated. */
  Evaluator compile(Expr expr);

  /** Reports that an expression of a pattern threw, and so dropped a row. */
  void warn(String pattern, RuntimeException failure);
}
