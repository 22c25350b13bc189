package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Builds expressions that depend on whether an object is null. */
public final class Guards {
  private record NullRead(String feature) implements Expr.JavaFunction {
    @Override
    public Object apply(@Nullable Object[] arguments) {
      throw new IllegalArgumentException("cannot read '" + feature + "' of null");
    }
  }

  private Guards() {}

  public static Expr ifPresent(Expr value, Expr present, Expr absent) {
    Expr test =
        new Expr.Binary(
            Expr.BinaryOperator.NOT_EQUAL,
            value,
            new Expr.Literal(null, value.type()),
            Type.BOOLEAN);
    return new Expr.Conditional(test, present, absent, present.type());
  }

  /** Returns the result, but fails as a read of the feature would if the object is null. */
  public static Expr unlessNull(Expr object, Expr result, EStructuralFeature feature) {
    return ifPresent(
        object, result, new Expr.Invoke(new NullRead(feature.getName()), List.of(), result.type()));
  }

  /** Returns whether the expression is the failing branch of a guard. */
  public static boolean alwaysFails(Expr expr) {
    return expr instanceof Expr.Invoke call && call.function() instanceof NullRead;
  }
}
