package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.jvm.Builtin;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Expr.BinaryOperator;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks prefix and infix operators, {@code if} and collection literals. */
final class Operators {
  private final ExpressionChecker checker;
  private final FileScope scope;

  Operators(ExpressionChecker checker, FileScope scope) {
    this.checker = checker;
    this.scope = scope;
  }

  Expr check(Node.Operation node) {
    return switch (node.operator()) {
      case "if" -> choice(node);
      case "#[" -> collection(Builtin.LIST, List.class, node);
      case "#{" -> collection(Builtin.SET, Set.class, node);
      case ".." -> range(Builtin.RANGE, node);
      case "..<" -> range(Builtin.RANGE_UP, node);
      case ">.." -> range(Builtin.RANGE_DOWN, node);
      case "&&" -> logical(BinaryOperator.AND, node);
      case "||" -> logical(BinaryOperator.OR, node);
      case "==", "===" -> equality(BinaryOperator.EQUAL, node);
      case "!=", "!==" -> equality(BinaryOperator.NOT_EQUAL, node);
      case "<" -> order(BinaryOperator.LESS, node);
      case "<=" -> order(BinaryOperator.LESS_OR_EQUAL, node);
      case ">" -> order(BinaryOperator.GREATER, node);
      case ">=" -> order(BinaryOperator.GREATER_OR_EQUAL, node);
      case "?:" -> orElse(node);
      default -> node.children().size() == 1 ? prefix(node) : arithmetic(node);
    };
  }

  private Expr prefix(Node.Operation node) {
    Node child = node.children().get(0);
    if (node.operator().equals("!")) {
      return new Expr.Unary(
          Expr.UnaryOperator.NOT, checker.condition(child, "the operand of '!'"), Type.BOOLEAN);
    }
    Expr operand = checker.check(child);
    if (!Types.isNumeric(operand.type())) {
      throw undefined(node, List.of(operand));
    }
    Type type = Types.promote(operand.type(), Type.INT);
    Expr promoted = Conversions.convert(operand, type);
    return node.operator().equals("+")
        ? promoted
        : new Expr.Unary(Expr.UnaryOperator.NEGATE, promoted, type);
  }

  private Expr logical(BinaryOperator operator, Node.Operation node) {
    String place = "each side of '" + node.operator() + "'";
    Expr left = checker.condition(node.children().get(0), place);
    return new Expr.Binary(
        operator, left, checker.condition(node.children().get(1), place), Type.BOOLEAN);
  }

  private Expr equality(BinaryOperator operator, Node.Operation node) {
    List<Expr> sides = alike(node.children().get(0), node.children().get(1));
    if (!Types.overlap(sides.get(0).type(), sides.get(1).type())) {
      String complaint = describe(sides) + " are never equal";
      if (!scope.file().isVql()) {
        throw new InputException(node.position(), complaint);
      }
      scope.warn(node.position(), complaint);
    }
    return inDialect(new Expr.Binary(operator, sides.get(0), sides.get(1), Type.BOOLEAN));
  }

  private Expr order(BinaryOperator operator, Node.Operation node) {
    List<Expr> sides = alike(node.children().get(0), node.children().get(1));
    Type type = Types.join(sides.get(0).type(), sides.get(1).type());
    if (!Types.isOrdered(type)) {
      throw undefined(node, sides);
    }
    return new Expr.Binary(operator, sides.get(0), sides.get(1), Type.BOOLEAN);
  }

  private Expr choice(Node.Operation node) {
    Expr condition = checker.condition(node.children().get(0), "the condition of 'if'");
    List<Expr> branches = alike(node.children().get(1), node.children().get(2));
    return new Expr.Conditional(condition, branches.get(0), branches.get(1), join(branches));
  }

  private Expr orElse(Node.Operation node) {
    List<Expr> sides = alike(node.children().get(0), node.children().get(1));
    return new Expr.Binary(BinaryOperator.OR_ELSE, sides.get(0), sides.get(1), join(sides));
  }

  private Expr arithmetic(Node.Operation node) {
    List<Expr> sides = checker.checkAll(node.children());
    Type left = sides.get(0).type();
    Type right = sides.get(1).type();
    if (node.operator().equals("+") && (left.equals(Type.STRING) || right.equals(Type.STRING))) {
      JavaCalls.requireData(sides, node.position());
      return new Expr.Binary(BinaryOperator.CONCATENATE, sides.get(0), sides.get(1), Type.STRING);
    } else if (!Types.isNumeric(left) || !Types.isNumeric(right)) {
      throw undefined(node, sides);
    }
    BinaryOperator operator = arithmeticOperator(node.operator());
    Type type = Types.promote(left, right);
    if (operator == BinaryOperator.POWER && Types.widening(type, Type.DOUBLE) >= 0) {
      type = Type.DOUBLE;
    } else if (operator == BinaryOperator.SHIFT_LEFT || operator == BinaryOperator.SHIFT_RIGHT) {
      if (Types.widening(type, Type.LONG) < 0) {
        throw undefined(node, sides);
      }
      type = Types.promote(left, Type.INT);
    }
    return inDialect(
        new Expr.Binary(
            operator,
            Conversions.convert(sides.get(0), type),
            Conversions.convert(sides.get(1), type),
            type));
  }

  private Expr inDialect(Expr.Binary operation) {
    return scope.file().isVql() ? XbaseNumbers.reread(operation) : operation;
  }

  private static BinaryOperator arithmeticOperator(String symbol) {
    return switch (symbol) {
      case "+" -> BinaryOperator.ADD;
      case "-" -> BinaryOperator.SUBTRACT;
      case "*" -> BinaryOperator.MULTIPLY;
      case "/" -> BinaryOperator.DIVIDE;
      case "%" -> BinaryOperator.REMAINDER;
      case "**" -> BinaryOperator.POWER;
      case "<<" -> BinaryOperator.SHIFT_LEFT;
      default -> BinaryOperator.SHIFT_RIGHT;
    };
  }

  private Expr collection(Builtin maker, Class<?> javaClass, Node.Operation node) {
    List<Expr> elements = checker.checkAll(node.children());
    JavaCalls.requireData(elements, node.position());
    return new Expr.Invoke(maker, List.copyOf(elements), new Type.Data(javaClass));
  }

  private Expr range(Builtin maker, Node.Operation node) {
    List<Expr> ends =
        node.children().stream()
            .map(end -> checker.assign(end, Type.INT, "an end of a range"))
            .toList();
    return new Expr.Invoke(maker, ends, new Type.Data(List.class));
  }

  /** Checks two operands and, as far as literals and promotion allow, gives them one type. */
  private List<Expr> alike(Node first, Node second) {
    Expr left;
    Expr right;
    if (first instanceof Node.ShortLiteral) {
      right = checker.check(second);
      left = checker.check(first, right.type());
    } else {
      left = checker.check(first);
      right = checker.check(second, left.type());
      left = Conversions.adaptLiteral(left, right.type());
    }
    Type common = null;
    if (Conversions.isNull(left) || Conversions.isNull(right)) {
      common = Conversions.isNull(left) ? right.type() : left.type();
    } else if (Types.isNumeric(left.type())
        && Types.isNumeric(right.type())
        && !left.type().equals(right.type())) {
      common = Types.promote(left.type(), right.type());
    }
    return common == null
        ? List.of(left, right)
        : List.of(Conversions.convert(left, common), Conversions.convert(right, common));
  }

  private static Type join(List<Expr> sides) {
    return Types.join(sides.get(0).type(), sides.get(1).type());
  }

  private static InputException undefined(Node.Operation node, List<Expr> operands) {
    return new InputException(
        node.position(), "'" + node.operator() + "' cannot be applied to " + describe(operands));
  }

  private static String describe(List<Expr> operands) {
    return operands.stream()
        .map(operand -> Types.describe(operand.type()))
        .collect(Collectors.joining(" and "));
  }
}
