package dev.cairn.matcher.internal.language.relations;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A source with the arguments that it is asked about.
 *
 * @param columns the types of the columns, which may be more precise than the source's
 * @param labels how a message calls each column
 */
public record Relation(
    Source source, List<Type> columns, List<String> labels, List<Node> arguments) {
  /** Returns the column that an aggregator takes its values from, or -1 if it takes none. */
  public int aggregatedColumn(Node.Query query) {
    List<Integer> marked = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Node.Column) {
        marked.add(i);
      }
    }
    if (query.aggregator() == Aggregator.COUNT || query.aggregator() == Aggregator.EXISTS) {
      if (!marked.isEmpty()) {
        throw misplacedColumn(arguments.get(marked.get(0)));
      }
      return -1;
    } else if (marked.size() != 1) {
      throw new InputException(
          query.position(),
          keyword(query) + " needs exactly one argument marked '#', as in (a, #)");
    }
    return marked.get(0);
  }

  /** Returns the type of the aggregate. */
  public Type resultType(Node.Query query) {
    int column = aggregatedColumn(query);
    if (column < 0) {
      return query.aggregator() == Aggregator.COUNT ? Type.INT : Type.BOOLEAN;
    }
    Type type = columns.get(column);
    boolean extreme = query.aggregator() == Aggregator.MIN || query.aggregator() == Aggregator.MAX;
    if (extreme
        ? !Types.isOrdered(type)
        : !List.of(Type.INT, Type.LONG, Type.DOUBLE).contains(type)) {
      throw new InputException(
          arguments.get(column).position(),
          keyword(query)
              + (extreme ? " needs values that have an order" : " needs an Integer, Long or Double")
              + ", but this is "
              + Types.describe(type));
    }
    return query.aggregator() == Aggregator.AVG ? Type.DOUBLE : type;
  }

  public static InputException misplacedColumn(Node column) {
    return new InputException(
        column.position(), "'#' marks the column of sum, min, max or avg; write _ for any value");
  }

  private static String keyword(Node.Query query) {
    return "'" + query.aggregator().name().toLowerCase(Locale.ROOT) + "'";
  }
}
