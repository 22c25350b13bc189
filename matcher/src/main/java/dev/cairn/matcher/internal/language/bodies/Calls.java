package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.PatternSymbol;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Clause;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.pattern.Aggregator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the patterns that a body calls. */
final class Calls {
  /**
   * One call.
   *
   * @param under what makes a recursion through the call need {@code @SafeRecursion}, or null if
   *     nothing does
   */
  record Call(PatternSymbol callee, @Nullable String under, Position position) {}

  private final Relations relations;
  private final List<Call> calls = new ArrayList<>();

  private Calls(Relations relations) {
    this.relations = relations;
  }

  static List<Call> in(List<Clause> body, Relations relations) {
    Calls finder = new Calls(relations);
    for (Clause clause : body) {
      if (clause instanceof Clause.Positive positive) {
        finder.add(positive.atom(), positive.atom().steps() == Atom.Steps.ONE ? null : "a closure");
      }
      clause.nodes().forEach(finder::visit);
    }
    return finder.calls;
  }

  private void visit(Node node) {
    if (node instanceof Node.Query query) {
      String plain = query.aggregator() == Aggregator.EXISTS ? "an expression" : "an aggregate";
      add(query.atom(), query.negated() ? "'neg'" : plain);
    }
    Stream.ofNullable(relations.spelledBy(node)).forEach(atom -> add(atom, "an expression"));
    for (Node child : node.children()) {
      visit(child);
    }
  }

  private void add(Atom atom, @Nullable String under) {
    for (PatternSymbol callee : relations.patternsIn(atom)) {
      calls.add(new Call(callee, under, atom.position()));
    }
  }
}
