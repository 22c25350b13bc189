package dev.cairn.matcher.internal.tree;

import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.UnionNode;
import java.util.List;

/** The matching tree back end of one engine. */
public final class MatchingTrees implements Backend {
  private final Catalog catalog;
  private final JoinPlanner planner;
  private final Backend tables;

  /** Leaves questions to a back end that answers them from the table of any node. */
  public MatchingTrees(Catalog catalog, JoinPlanner planner, Backend tables) {
    this.catalog = catalog;
    this.planner = planner;
    this.tables = tables;
  }

  @Override
  public Node compile(Disjunction pattern) {
    List<Node> trees =
        pattern.alternatives().stream()
            .map(body -> new TreeBuilder(catalog, planner, pattern.name(), body).build())
            .toList();
    return trees.size() == 1 ? trees.get(0) : new UnionNode(pattern.arity(), trees);
  }

  @Override
  public Evaluator answer(Question question) {
    return tables.answer(question);
  }
}
