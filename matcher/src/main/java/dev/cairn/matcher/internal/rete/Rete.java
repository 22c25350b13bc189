package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Node;
import java.util.List;

/** The Rete back end of one engine. */
public final class Rete implements Backend {
  private final Catalog catalog;
  private final JoinPlanner planner;
  private final Nodes nodes;
  private final LeaderCalls leaderCalls;

  public Rete(Catalog catalog, JoinPlanner planner, ClosureAlgorithm closureAlgorithm) {
    this.catalog = catalog;
    this.planner = planner;
    leaderCalls = new LeaderCalls(catalog, planner);
    nodes = new Nodes(catalog, closureAlgorithm);
  }

  /** Returns the node of any source but a pattern. */
  public Node builtIn(Source source) {
    return nodes.builtIn(source);
  }

  /** Returns the distinct values in one column of a node. */
  public Node project(Node rows, int column) {
    return nodes.project(rows, List.of(column));
  }

  /** Returns at least the pairs of the closure that have one of the seeds in the given column. */
  public Node closure(Source.Closure source, Node seeds, int seedColumn) {
    return nodes.closure(source, seeds, seedColumn);
  }

  /** See {@link Catalog#groups}. */
  public Node groups(Node rows, Question question) {
    return nodes.groups(rows, question);
  }

  @Override
  public Node compile(Disjunction pattern) {
    return nodes.union(
        pattern.arity(),
        pattern.alternatives().stream()
            .map(leaderCalls::rewrite)
            .map(body -> new BodyBuilder(nodes, catalog, pattern.name(), body, planner).build())
            .toList());
  }

  @Override
  public Evaluator answer(Question question) {
    Node rows = catalog.node(question.source());
    Evaluator bySize =
        question.keyColumns().isEmpty()
            ? StoreAnswers.fromCount(question, key -> rows.count())
            : null;
    return bySize != null ? bySize : nodes.answer(question, rows).function();
  }
}
