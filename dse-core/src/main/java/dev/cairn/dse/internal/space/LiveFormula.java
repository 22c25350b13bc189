package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.pattern.Type;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A formula on the current state of one space. */
public final class LiveFormula {

  private final Formula formula;
  private final Network network;
  private final Evaluator evaluator;

  public LiveFormula(Formula formula, Network network) {
    this.formula = formula;
    this.network = network;
    evaluator =
        network.compile(formula.expr(), "'" + formula.name() + "' at " + formula.position());
  }

  public Formula formula() {
    return formula;
  }

  public boolean holds() {
    return evaluate(Cells.NO_CELLS) == Cells.TRUE;
  }

  public double number() {
    return number(Cells.NO_CELLS);
  }

  /** Evaluates a numeric formula that has slots, such as a cost. */
  public double number(long[] frame) {
    double number = network.values().toDouble(evaluate(frame));
    if (Double.isNaN(number)) {
      throw failure("it is not a number (0.0 / 0.0?)", null);
    }
    return number;
  }

  /** Returns the value if it is a big number or a Long of more than 48 bits, and otherwise null. */
  @Nullable BigDecimal wideNumber() {
    Type type = formula.expr().type();
    long cell =
        type.equals(Type.INT) || type.equals(Type.DOUBLE) ? Cells.NONE : evaluate(Cells.NO_CELLS);
    return Cells.tag(cell) == Cells.INTERNED
        ? new BigDecimal(String.valueOf(network.values().decode(cell)))
        : null;
  }

  private long evaluate(long[] frame) {
    long cell;
    try {
      cell = evaluator.evaluate(frame);
    } catch (InputException cause) {
      throw failure(cause.position() + ": " + cause.reason(), cause);
    } catch (UndefinedValueException | TooLargeException cause) {
      throw failure(String.valueOf(cause.getMessage()), cause);
    }
    if (cell == Cells.NONE) {
      throw failure(
          "it is null, as min, max and avg are when nothing matches; give a default with '?:'",
          null);
    }
    return cell;
  }

  private InputException failure(String reason, @Nullable Throwable cause) {
    return new InputException(
        formula.position(),
        "'" + formula.name() + "' has no value in a reachable state: " + reason,
        cause);
  }
}
