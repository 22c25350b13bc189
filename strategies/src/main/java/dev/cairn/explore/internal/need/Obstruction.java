package dev.cairn.explore.internal.need;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.space.Names;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Question;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A condition that fails in every state.
 *
 * @param condition null if no single one is at fault
 * @param steps those that gave the frame its values
 */
public record Obstruction(Atom.@Nullable Derive condition, List<Atom.Derive> steps, long[] frame) {
  static final Obstruction OF_THE_REST = new Obstruction(null, List.of(), Cells.NO_CELLS);

  private static final Map<Expr.BinaryOperator, String> SIGNS =
      Map.ofEntries(
          Map.entry(Expr.BinaryOperator.OR, "||"),
          Map.entry(Expr.BinaryOperator.AND, "&&"),
          Map.entry(Expr.BinaryOperator.EQUAL, "=="),
          Map.entry(Expr.BinaryOperator.NOT_EQUAL, "!="),
          Map.entry(Expr.BinaryOperator.LESS, "<"),
          Map.entry(Expr.BinaryOperator.LESS_OR_EQUAL, "<="),
          Map.entry(Expr.BinaryOperator.GREATER, ">"),
          Map.entry(Expr.BinaryOperator.GREATER_OR_EQUAL, ">="),
          Map.entry(Expr.BinaryOperator.ADD, "+"),
          Map.entry(Expr.BinaryOperator.SUBTRACT, "-"),
          Map.entry(Expr.BinaryOperator.MULTIPLY, "*"),
          Map.entry(Expr.BinaryOperator.DIVIDE, "/"),
          Map.entry(Expr.BinaryOperator.REMAINDER, "%"));

  /** Returns, for example, {@code its condition Workload.frozen(w0, false) never holds}. */
  String describe(Names names) {
    if (condition == null) {
      return "no choice of its other variables meets the conditions that never change";
    }
    Expr computed = Checks.expressionOf(condition);
    String text;
    if (condition.operation() instanceof Question question) {
      text = describe(question, names);
    } else if (computed != null) {
      text =
          (condition.result() == Conjunction.TRUE ? "check(" : "eval(")
              + describe(computed, names, false)
              + ")";
    } else {
      int other = condition.inputs().size() > 1 ? condition.inputs().get(1) : condition.result();
      text =
          names.plain(frame[condition.inputs().get(0)])
              + " "
              + condition.operation()
              + " "
              + names.plain(frame[other]);
    }
    return "its condition " + text + " never holds";
  }

  private String describe(Question question, Names names) {
    Atom.Derive step = requireNonNull(condition);
    long[] row = new Change(question, Clause.valuesOf(step.inputs(), frame), Cells.NONE).row();
    if (question.aggregator() == Aggregator.ONLY) {
      row[question.column()] = frame[step.result()];
    }
    String call = Reasons.call(question.source(), row, names);
    return switch (question.aggregator()) {
      case EXISTS, ONLY -> (Clause.isNegation(step) ? "neg " : "") + call;
      default ->
          names.plain(frame[step.result()])
              + " == "
              + question.aggregator().name().toLowerCase(Locale.ROOT)
              + " "
              + call;
    };
  }

  private String describe(Expr expr, Names names, boolean isOperand) {
    if (expr instanceof Expr.Slot slot) {
      return originOf(slot.index(), names).orElse(String.valueOf(names.plain(frame[slot.index()])));
    } else if (expr instanceof Expr.Literal literal) {
      return String.valueOf(literal.value());
    } else if (expr instanceof Expr.Unary unary) {
      return (unary.operator() == Expr.UnaryOperator.NOT ? "!" : "-")
          + describe(unary.operand(), names, true);
    } else if (expr instanceof Expr.Convert convert) {
      return describe(convert.operand(), names, isOperand);
    } else if (expr instanceof Expr.Binary binary && SIGNS.containsKey(binary.operator())) {
      String text =
          describe(binary.left(), names, true)
              + " "
              + SIGNS.get(binary.operator())
              + " "
              + describe(binary.right(), names, true);
      return isOperand ? "(" + text + ")" : text;
    }
    return expr.operands().stream()
        .map(operand -> describe(operand, names, false))
        .collect(Collectors.joining(", ", "...(", ")"));
  }

  /** Gives {@code job1.size [12]} for a value that was read from a feature. */
  private Optional<String> originOf(int variable, Names names) {
    for (Atom.Derive step : steps) {
      if (step.result() == variable
          && step.operation() instanceof Question question
          && question.aggregator() == Aggregator.ONLY
          && question.column() == 1
          && question.source() instanceof Source.FeatureValues values) {
        return Optional.of(
            names.plain(frame[step.inputs().get(0)])
                + "."
                + values.feature().getName()
                + " ["
                + names.plain(frame[variable])
                + "]");
      }
    }
    return Optional.empty();
  }
}
