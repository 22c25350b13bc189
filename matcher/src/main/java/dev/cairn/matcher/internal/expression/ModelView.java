package dev.cairn.matcher.internal.expression;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.eclipse.emf.common.notify.Notifier;

/** Runs functions of a whole EMF model: each again after any edit, and not before. */
public final class ModelView {
  private final Notifier model;
  private final LongSupplier edits;
  private final Values values;
  private final Map<Expr.OfModel, Evaluator> evaluators = new HashMap<>();

  /** The supplier gives a number that grows with each edit of the model. */
  public ModelView(Notifier model, LongSupplier edits, Values values) {
    this.model = model;
    this.edits = edits;
    this.values = values;
  }

  public Evaluator evaluatorOf(Expr.OfModel call) {
    return evaluators.computeIfAbsent(call, Call::new);
  }

  private final class Call implements Evaluator {
    private final Expr.OfModel call;
    private long editsSeen = -1;
    private long value = Cells.NONE;

    Call(Expr.OfModel call) {
      this.call = call;
    }

    @Override
    public long evaluate(long[] frame) {
      long before = edits.getAsLong();
      if (before != editsSeen) {
        Object result;
        try {
          result = call.function().apply(model);
        } catch (RuntimeException fromJavaCode) {
          throw new UndefinedValueException(fromJavaCode);
        }
        if (edits.getAsLong() != before) {
          throw new UndefinedValueException("its function edits the model, and may only read it");
        }
        value = values.encodeData(result);
        editsSeen = before;
      }
      return value;
    }
  }
}
