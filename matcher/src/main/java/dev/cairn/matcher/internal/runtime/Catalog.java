package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.limit.OverflowException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.table.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An engine as its back ends see it: every source, whichever back end evaluates it. */
public interface Catalog {
  FactStore store();

  /** Returns the node that holds all rows of the source. */
  Node node(Source source);

  /**
   * Returns a node that holds at least those rows of the source that agree with a row of the
   * askers.
   *
   * @param seedColumns for some columns of the source, the askers' column that gives their values
   */
  Node node(Source source, Node askers, Map<Integer, Integer> seedColumns);

  /** Returns a node with one row for each key among the rows: the key, then its answer. */
  Node groups(Node rows, Question question);

  /** Returns a source through which a body can read the node, which has about so many rows. */
  Source standIn(String name, List<Type> columnTypes, Node node, double rows);

  /**
   * Compiles an expression that may read the model as it is when it is evaluated.
   *
   * @param place names the expression in a warning, if an operator in it wraps
   */
  Evaluator compile(Expr expr, String place);

  /** Returns the exception for a value that is too large. It may end an update halfway. */
  OverflowException overflow(Position position, String reason);

  /** Reports that an expression of a pattern threw, and so dropped a row. */
  void warn(String pattern, UndefinedValueException failure);

  /** Finds the seed columns, given the variables in some columns and those that the askers hold. */
  static Map<Integer, Integer> seedColumns(
      List<Integer> columns, List<Integer> variables, List<Integer> held) {
    Map<Integer, Integer> seeds = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (variables.get(i) != Atom.UNUSED && held.contains(variables.get(i))) {
        seeds.put(columns.get(i), held.indexOf(variables.get(i)));
      }
    }
    return seeds;
  }
}
