package dev.cairn.matcher.internal.expression;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What an expression can see besides its frame. Asked once, when the expression is compiled. */
public interface Environment {
  Values values();

  /** Returns a test of whether an object's cell is an instance of the class. */
  LongPredicate instanceTest(EClass type);

  /** Returns a function from an object's cell to its value, or to {@link Cells#NONE}. */
  LongUnaryOperator reader(EStructuralFeature feature);

  /**
   * Returns the query's aggregate as a function whose frame is the key; no value is {@link
   * Cells#NONE}.
   */
  Evaluator query(Expr.Query query);

  /** Returns a function from the cell of a prefix to the cell of an unused name. */
  LongUnaryOperator freshNames();

  default ModelView model() {
    throw new IllegalStateException("Only a space on EMF objects runs functions of the model");
  }
}
