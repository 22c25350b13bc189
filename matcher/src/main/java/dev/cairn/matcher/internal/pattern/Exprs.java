package dev.cairn.matcher.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;

/** Questions about a whole expression. */
public final class Exprs {
  private Exprs() {}

  /** Returns the expression and all its subexpressions, each before its operands. */
  public static Stream<Expr> walk(Expr root) {
    List<Expr> all = new ArrayList<>();
    collect(root, all);
    return all.stream();
  }

  /** Returns whether evaluation may need the EMF object behind an id. */
  public static boolean handsObjectsToJava(Expr root) {
    return walk(root)
        .anyMatch(
            expr ->
                expr instanceof Expr.OfModel
                    || (runsJava(expr) && expr.operands().stream().anyMatch(Exprs::mayBeObject)));
  }

  private static void collect(Expr expr, List<Expr> all) {
    all.add(expr);
    for (Expr operand : expr.operands()) {
      collect(operand, all);
    }
  }

  private static boolean runsJava(Expr expr) {
    return expr instanceof Expr.Invoke
        || (expr instanceof Expr.Binary binary
            && binary.operator() == Expr.BinaryOperator.CONCATENATE);
  }

  private static boolean mayBeObject(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value() instanceof EObject && !(literal.value() instanceof Enumerator);
    }
    return expr.type() instanceof Type.Model
        || (expr.type() instanceof Type.Data data
            && (data.javaClass().isAssignableFrom(EObject.class)
                || EObject.class.isAssignableFrom(data.javaClass())));
  }
}
