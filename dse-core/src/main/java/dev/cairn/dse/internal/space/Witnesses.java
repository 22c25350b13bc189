package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Says what a formula saw in the current state, so that a user can tell why it fails. */
public final class Witnesses {
  private static final int MOST_EXAMPLES = 5;

  private Witnesses() {}

  /** Returns one line for each query in the formula: its matches, or that it has none. */
  public static List<String> of(Formula formula, Space space) {
    return rows(formula, space).entrySet().stream()
        .map(found -> describe(found.getKey().source(), found.getValue(), space))
        .toList();
  }

  /** Returns the sorted matches of each query in the formula whose key is constant. */
  public static Map<Expr.Query, Rows> rows(Formula formula, Space space) {
    Map<Expr.Query, Rows> found = new LinkedHashMap<>();
    Exprs.walk(formula.expr())
        .filter(Expr.Query.class::isInstance)
        .map(Expr.Query.class::cast)
        .filter(query -> query.operands().stream().allMatch(Expr.Literal.class::isInstance))
        .forEach(query -> found.put(query, matches(query, space.network())));
    return found;
  }

  /** Returns the formula's name with its witnesses, on one line. */
  public static String summary(Formula formula, Space space) {
    List<String> lines = of(formula, space);
    return "'" + formula.name() + "'" + (lines.isEmpty() ? "" : ": " + String.join("; ", lines));
  }

  private static Rows matches(Expr.Query query, Network network) {
    long[] key =
        query.operands().stream()
            .mapToLong(literal -> network.values().encode(((Expr.Literal) literal).value()))
            .toArray();
    Rows rows = new Rows(query.source().arity());
    network.lookup(query.source(), query.keyColumns()).collect(key, rows);
    rows.sort();
    return rows;
  }

  private static String describe(Source source, Rows rows, Space space) {
    if (rows.size() == 0) {
      return "no " + source;
    }
    StringJoiner examples = new StringJoiner(", ");
    long[] cells = new long[rows.width()];
    for (int row = 0; row < Math.min(rows.size(), MOST_EXAMPLES); row++) {
      rows.read(row, cells);
      examples.add(space.names().describe(source, cells));
    }
    return examples
        + (rows.size() > MOST_EXAMPLES ? " and " + (rows.size() - MOST_EXAMPLES) + " more" : "");
  }
}
