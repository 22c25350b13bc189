package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, or an argument of a constraint. */
public sealed interface Node {
  Position position();

  default List<Node> children() {
    return List.of();
  }

  record Literal(@Nullable Object value, Position position) implements Node {}

  /** A variable, a {@code param}, or the start of a type's name. */
  record Identifier(String name, Position position) implements Node {}

  /** The aggregated column, {@code #name}; the name may be empty. */
  record Column(String name, Position position) implements Node {}

  /** {@code ::DIESEL}, whose enum follows from its place. */
  record ShortLiteral(String name, Position position) implements Node {}

  /** {@code java C::FIELD}. */
  record JavaConstant(Name owner, Name field, Position position) implements Node {}

  /**
   * A feature, field, method or enum literal.
   *
   * @param operator {@code .}, {@code ?.} or {@code ::}
   * @param arguments null if there are no parentheses
   */
  record Member(
      Node target, String operator, String name, @Nullable List<Node> arguments, Position position)
      implements Node {
    @Override
    public List<Node> children() {
      List<Node> children = new ArrayList<>(List.of(target));
      children.addAll(arguments == null ? List.of() : arguments);
      return children;
    }
  }

  /** A call with no receiver. */
  record Call(String name, List<Node> children, Position position) implements Node {}

  /** A prefix or infix operator, {@code if}, or the literal {@code #[} or <code>#{</code>. */
  record Operation(String operator, List<Node> children, Position position) implements Node {}

  /** {@code as}, or {@code instanceof} if it is a test. */
  record Cast(Node operand, TypeName type, boolean test, Position position) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** An atom under {@code find}, {@code neg} or an aggregator. */
  record Query(Aggregator aggregator, boolean negated, Atom atom, Position position)
      implements Node {
    @Override
    public List<Node> children() {
      return atom.arguments();
    }
  }

  record Eval(Node value, boolean unwind, Position position) implements Node {
    @Override
    public List<Node> children() {
      return List.of(value);
    }
  }

  /** An expression that could not be read, in a file whose other patterns may still be called. */
  record Refused(InputException fault, Position position) implements Node {}

  /** A condition given from Java. */
  record GivenTest(Expr.JavaFunction test, List<Node> children, Position position)
      implements Node {}
}
