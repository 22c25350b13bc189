package dev.cairn.explore.internal.clause;

import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A condition on two plain numbers, with negations taken in and the lesser side on the left. */
public record Comparison(Expr left, Relation relation, Expr right) {
  /** How the left side must stand to the right. */
  public enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    DIFFERENT
  }

  /** A whole number must not be above a constant. */
  public record Ceiling(Expr term, long most) {}

  /** A whole number must not be below a constant. */
  public record Floor(Expr term, long least) {}

  /**
   * Returns null for any other condition. A value that is not a number may break both it and its
   * negation.
   */
  public static @Nullable Comparison of(Expr condition) {
    if (condition instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT) {
      Comparison inner = of(not.operand());
      return inner == null ? null : inner.negated();
    }
    if (!(condition instanceof Expr.Binary test)
        || !isPlainNumber(test.left().type())
        || !isPlainNumber(test.right().type())) {
      return null;
    }
    return switch (test.operator()) {
      case LESS -> new Comparison(test.left(), Relation.LESS, test.right());
      case LESS_OR_EQUAL -> new Comparison(test.left(), Relation.AT_MOST, test.right());
      case GREATER -> new Comparison(test.right(), Relation.LESS, test.left());
      case GREATER_OR_EQUAL -> new Comparison(test.right(), Relation.AT_MOST, test.left());
      case EQUAL -> new Comparison(test.left(), Relation.EQUAL, test.right());
      case NOT_EQUAL -> new Comparison(test.left(), Relation.DIFFERENT, test.right());
      default -> null;
    };
  }

  public static boolean isPlainNumber(Type type) {
    return isWhole(type) || type.equals(Type.DOUBLE) || type.equals(new Type.Data(Float.class));
  }

  public static boolean isWhole(Type type) {
    return type.equals(Type.INT) || type.equals(Type.LONG);
  }

  public boolean isOrder() {
    return relation == Relation.LESS || relation == Relation.AT_MOST;
  }

  private Comparison negated() {
    return switch (relation) {
      case LESS -> new Comparison(right, Relation.AT_MOST, left);
      case AT_MOST -> new Comparison(right, Relation.LESS, left);
      case EQUAL -> new Comparison(left, Relation.DIFFERENT, right);
      case DIFFERENT -> new Comparison(left, Relation.EQUAL, right);
    };
  }

  /** Returns the ceiling that follows from it, if one side is a whole constant. */
  public Optional<Ceiling> ceiling() {
    if (relation != Relation.DIFFERENT
        && isWhole(left.type())
        && constantOf(right) instanceof Long most) {
      return Optional.of(
          new Ceiling(withoutWidening(left), relation == Relation.LESS ? most - 1 : most));
    }
    return relation == Relation.EQUAL
            && isWhole(right.type())
            && constantOf(left) instanceof Long most
        ? Optional.of(new Ceiling(withoutWidening(right), most))
        : Optional.empty();
  }

  /** Returns the floor that follows from it, if one side is a whole constant. */
  public Optional<Floor> floor() {
    return new Comparison(/* left= */ right, relation, /* right= */ left)
        .ceiling()
        .map(
            mirrored ->
                new Floor(
                    mirrored.term(),
                    relation == Relation.LESS ? mirrored.most() + 2 : mirrored.most()));
  }

  private static @Nullable Object constantOf(Expr expr) {
    return withoutWidening(expr) instanceof Expr.Literal literal
            && isWhole(literal.type())
            && literal.value() instanceof Number number
        ? Long.valueOf(number.longValue())
        : null;
  }

  private static Expr withoutWidening(Expr expr) {
    return expr instanceof Expr.Convert wider
            && wider.type().equals(Type.LONG)
            && wider.operand().type().equals(Type.INT)
        ? wider.operand()
        : expr;
  }
}
