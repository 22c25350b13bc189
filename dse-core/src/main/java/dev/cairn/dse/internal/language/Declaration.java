package dev.cairn.dse.internal.language;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declaration of a problem, as written. */
sealed interface Declaration {
  /**
   * A rule.
   *
   * @param clauses the priority, cost and limit that are given, by keyword
   * @param javaAction the class that stands in for the statements, if any
   */
  record Rule(
      PatternSyntax pattern,
      Map<String, Node> clauses,
      Node.@Nullable Call delay,
      List<Step> statements,
      @Nullable Name javaAction)
      implements Declaration {}

  /** A goal, constraint, objective, probe or heuristic. */
  record Named(String keyword, Name name, Node value) implements Declaration {}

  /** An objective that is the cost of the plan. */
  record TotalCost(Name name) implements Declaration {}

  record Ignore(TypeName owner, Name feature) implements Declaration {}

  record Interchangeable(TypeName type) implements Declaration {}

  /** Makes the bounds of the metamodel a part of the problem. */
  record Multiplicities(Position position) implements Declaration {}
}
