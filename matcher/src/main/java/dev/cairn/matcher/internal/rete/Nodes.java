package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import dev.cairn.matcher.internal.table.UnionNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of one network, and shares those that do the same. */
final class Nodes {
  private record RefineKey(Node parent, Program program) {}

  private record GroupKey(Node parent, Question question) {}

  private record UnwindKey(Node parent, int column) {}

  private final Catalog catalog;
  private final ClosureAlgorithm closureAlgorithm;
  private final Map<Object, Node> shared = new HashMap<>();
  private final Node unit = new UnitNode();

  Nodes(Catalog catalog, ClosureAlgorithm closureAlgorithm) {
    this.catalog = catalog;
    this.closureAlgorithm = closureAlgorithm;
  }

  Node unit() {
    return unit;
  }

  /** Returns the node of any source but a pattern. */
  Node builtIn(Source source) {
    if (source instanceof Source.Closure closure) {
      return closure(closure, null, 0);
    } else if (source instanceof Source.Cycles cycles) {
      return closure(new ClosureNode.Key(catalog.node(cycles.step()), null, 0, true));
    } else if (source instanceof Source.FeatureValues values
        && Opposites.isReversed(values.feature())) {
      return project(
          builtIn(new Source.FeatureValues(Opposites.stored(values.feature()))), List.of(1, 0));
    }
    return share(source, () -> new InputNode(source, catalog.store()));
  }

  Node join(JoinNode.Key key) {
    return share(key, () -> new JoinNode(key));
  }

  Node union(int width, List<Node> parents) {
    return parents.size() == 1
        ? parents.get(0)
        : share(List.of(width, parents), () -> new UnionNode(width, parents));
  }

  Node unwind(Node parent, int column) {
    return share(
        new UnwindKey(parent, column),
        () -> new UnwindNode(parent, column, catalog.store().values()));
  }

  Node project(Node parent, List<Integer> columns) {
    return refine(parent, Program.projection(parent.table().width(), columns), "");
  }

  Node refine(Node parent, Program program, String pattern) {
    return program.isIdentity()
        ? parent
        : share(
            new RefineKey(parent, program),
            () ->
                new RefineNode(
                    parent, program, pattern, catalog, step -> answer(parent, program, step)));
  }

  /** Returns a node that runs the program straight on the store, or null if none can. */
  @Nullable Node sieve(Source source, Program program, String pattern) {
    Routes routes = Routes.of(source, program, catalog.store());
    SieveNode.Key key = new SieveNode.Key(source, program);
    return routes == null ? null : share(key, () -> new SieveNode(key, routes, pattern, catalog));
  }

  /** Returns at least the pairs of the closure that have one of the seeds in the given column. */
  Node closure(Source.Closure source, @Nullable Node seeds, int seedColumn) {
    Node pairs =
        closure(new ClosureNode.Key(catalog.node(source.step()), seeds, seedColumn, false));
    Source identity = source.identity();
    return identity == null
        ? pairs
        : union(2, List.of(pairs, project(catalog.node(identity), List.of(0, 0))));
  }

  private Node closure(ClosureNode.Key key) {
    return share(key, () -> new ClosureNode(key, closureAlgorithm));
  }

  /** Answers a question from a node that holds the rows of its source. */
  Answer answer(Question question, Node rows) {
    List<Integer> keyColumns = question.keyColumns();
    if (question.aggregator() == Aggregator.EXISTS) {
      // The projection changes only when a key's first row comes or its last one goes.
      boolean whole = keyColumns.size() == rows.table().width();
      Node keys = whole ? rows : project(rows, keyColumns);
      List<Integer> columns = whole ? keyColumns : Ints.upTo(keyColumns.size());
      Index index = keys.table().index(Ints.toArray(columns));
      return new Answer(
          key -> {
            keys.refresh();
            return Cells.ofBoolean(index.findPresent(key) != Table.NO_ROW);
          },
          keys,
          columns);
    }
    Values values = catalog.store().values();
    Node groups = groups(rows, question);
    List<Integer> columns = Ints.upTo(keyColumns.size());
    Index index = groups.table().index(Ints.toArray(columns));
    long whenEmpty = StoreAnswers.whenEmpty(question, values);
    int valueColumn = columns.size();
    return new Answer(
        key -> {
          Table table = groups.refresh();
          int row = index.findPresent(key);
          return row == Table.NO_ROW
              ? whenEmpty
              : Accumulators.checked(table.get(row, valueColumn), question, catalog);
        },
        groups,
        columns);
  }

  private Answer answer(Node askers, Program program, Atom.Derive step) {
    Question question = (Question) step.operation();
    Map<Integer, Integer> seeds =
        Catalog.seedColumns(question.keyColumns(), step.inputs(), Ints.upTo(program.givenSlots()));
    // With no key from the row, each change in the store would run all rows again.
    Evaluator direct = seeds.isEmpty() ? null : StoreAnswers.of(question, catalog.store());
    return direct != null
        ? new Answer(direct, null, question.keyColumns())
        : answer(question, catalog.node(question.source(), askers, seeds));
  }

  Node groups(Node rows, Question question) {
    return share(
        new GroupKey(rows, question),
        () -> new GroupNode(rows, question, catalog.store().values()));
  }

  /** Not computeIfAbsent: making a node makes others. */
  private Node share(Object key, Supplier<Node> maker) {
    Node node = shared.get(key);
    if (node == null) {
      node = maker.get();
      shared.put(key, node);
    }
    return node;
  }
}
