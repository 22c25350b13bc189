package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Question;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Compiles expressions that give a range which holds their value in every state of a {@link Mix}.
 * Operations that rise or fall with each operand are taken at the corners, by the matcher's own
 * arithmetic. Any other needs exact operands.
 */
final class Formulas implements Environment {
  private static final Set<Expr.BinaryOperator> ORDERS =
      EnumSet.range(Expr.BinaryOperator.LESS, Expr.BinaryOperator.GREATER_OR_EQUAL);
  private static final Set<Expr.BinaryOperator> ARITHMETIC =
      EnumSet.range(Expr.BinaryOperator.ADD, Expr.BinaryOperator.DIVIDE);

  private final Mix mix;
  private final Ranges ranges;
  private final Function<Question, Evaluator> answers;

  Formulas(Mix mix, Ranges ranges, Function<Question, Evaluator> answers) {
    this.mix = mix;
    this.ranges = ranges;
    this.answers = answers;
  }

  static Question questionOf(Expr.Query query) {
    return new Question(query.aggregator(), query.source(), query.keyColumns(), query.column());
  }

  /** The evaluator takes ranges in its frame, and may throw {@link Undecided}. */
  Evaluator compile(Expr expr) {
    if (expr instanceof Expr.Slot slot) {
      return frame -> frame[slot.index()];
    } else if (expr instanceof Expr.Query query) {
      return ask(questionOf(query), query.operands());
    } else if (expr instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT) {
      Evaluator operand = compile(not.operand());
      return frame -> {
        long truth = truthOf(operand, frame);
        return Ranges.isVague(truth) ? truth : Cells.ofBoolean(truth == Cells.FALSE);
      };
    } else if (expr instanceof Expr.Convert convert && widens(convert)) {
      return widening(convert);
    } else if (expr instanceof Expr.Binary binary) {
      Expr.BinaryOperator operator = binary.operator();
      if (operator == Expr.BinaryOperator.AND || operator == Expr.BinaryOperator.OR) {
        return junction(binary, Cells.ofBoolean(operator == Expr.BinaryOperator.OR));
      } else if (Ranges.limitOf(binary.left().type()) > 0
          && binary.left().type().equals(binary.right().type())
          && (ORDERS.contains(operator) || ARITHMETIC.contains(operator) || isEquality(binary))) {
        return numeric(binary);
      }
    }
    Evaluator exact = exactly(expr);
    int[] slots =
        Exprs.walk(expr)
            .filter(Expr.Slot.class::isInstance)
            .mapToInt(slot -> ((Expr.Slot) slot).index())
            .toArray();
    return frame -> {
      for (int slot : slots) {
        ranges.exact(frame[slot]);
      }
      return exact.evaluate(frame);
    };
  }

  private Evaluator exactly(Expr expr) {
    return Evaluators.compile(expr, this, wrap -> {});
  }

  private Evaluator ask(Question question, List<Expr> key) {
    Evaluator answer = answers.apply(question);
    List<Evaluator> operands = key.stream().map(this::compile).toList();
    return frame ->
        answer.evaluate(
            operands.stream().mapToLong(each -> ranges.exact(each.evaluate(frame))).toArray());
  }

  private long truthOf(Evaluator condition, long[] frame) {
    long truth = bounded(condition.evaluate(frame));
    if (truth == Cells.NONE) {
      throw new UndefinedValueException("expected true or false but found null");
    }
    return truth;
  }

  private long bounded(long cell) {
    return ranges.isUnknown(cell) ? ranges.exact(cell) : cell;
  }

  private Evaluator junction(Expr.Binary binary, long decisive) {
    Evaluator left = compile(binary.left());
    Evaluator right = compile(binary.right());
    return frame -> {
      long first = truthOf(left, frame);
      if (!Ranges.isVague(first)) {
        return first == decisive ? first : truthOf(right, frame);
      }
      try {
        return truthOf(right, frame) == decisive ? decisive : first;
      } catch (UndefinedValueException guarded) {
        return ranges.exact(first);
      }
    };
  }

  private static boolean widens(Expr.Convert convert) {
    double from = Ranges.limitOf(convert.operand().type());
    return from > 0 && from <= Ranges.limitOf(convert.type());
  }

  private Evaluator widening(Expr.Convert convert) {
    Evaluator operand = compile(convert.operand());
    Evaluator exact =
        exactly(new Expr.Convert(new Expr.Slot(0, convert.operand().type()), convert.type()));
    return frame -> {
      long cell = bounded(operand.evaluate(frame));
      return ranges.between(
          exact.evaluate(new long[] {ranges.low(cell)}),
          exact.evaluate(new long[] {ranges.high(cell)}),
          ranges.doubtOf(cell));
    };
  }

  private static boolean isEquality(Expr.Binary binary) {
    return binary.operator() == Expr.BinaryOperator.EQUAL
        || binary.operator() == Expr.BinaryOperator.NOT_EQUAL;
  }

  private Evaluator numeric(Expr.Binary binary) {
    Evaluator left = compile(binary.left());
    Evaluator right = compile(binary.right());
    Type type = binary.left().type();
    Evaluator exact =
        exactly(
            new Expr.Binary(
                binary.operator(), new Expr.Slot(0, type), new Expr.Slot(1, type), binary.type()));
    return frame -> {
      long[] pair = {left.evaluate(frame), right.evaluate(frame)};
      return ranges.doubtOf(pair) == Mix.SURE
          ? exact.evaluate(pair)
          : atCorners(binary, exact, pair);
    };
  }

  private long atCorners(Expr.Binary binary, Evaluator exact, long[] pair) {
    int doubt = ranges.doubtOf(pair);
    long[] cells = {
      ranges.low(pair[0]), ranges.high(pair[0]), ranges.low(pair[1]), ranges.high(pair[1])
    };
    double limit = Ranges.limitOf(binary.left().type());
    double[] ends =
        Arrays.stream(cells)
            .mapToDouble(cell -> cell == Cells.NONE ? Double.NaN : values().toDouble(cell))
            .toArray();
    if (!Arrays.stream(ends).allMatch(end -> Math.abs(end) < limit)
        || !(greatestSize(binary.operator(), ends) < limit)) {
      throw new Undecided(doubt);
    } else if (isEquality(binary) && ends[0] <= ends[3] && ends[2] <= ends[1]) {
      return ranges.either(doubt);
    }
    List<Long> corners =
        IntStream.range(0, 4)
            .mapToObj(i -> exact.evaluate(new long[] {cells[i / 2], cells[2 + i % 2]}))
            .sorted(
                binary.type().equals(Type.BOOLEAN)
                    ? Comparator.<Long>naturalOrder()
                    : Comparator.<Long>comparingDouble(values()::toDouble))
            .toList();
    return ranges.between(corners.get(0), corners.get(3), doubt);
  }

  /** Returns a bound on the size of the result, from the ends of both operands. */
  private static double greatestSize(Expr.BinaryOperator operator, double[] ends) {
    double left = Math.max(Math.abs(ends[0]), Math.abs(ends[1]));
    double right = Math.max(Math.abs(ends[2]), Math.abs(ends[3]));
    return switch (operator) {
      case ADD, SUBTRACT -> left + right;
      case MULTIPLY -> left * right;
      case DIVIDE ->
          ends[2] <= 0 && ends[3] >= 0
              ? Double.POSITIVE_INFINITY
              : left / Math.min(Math.abs(ends[2]), Math.abs(ends[3]));
      default -> 0;
    };
  }

  @Override
  public Values values() {
    return mix.store().values();
  }

  @Override
  public LongPredicate instanceTest(EClass type) {
    return cell -> {
      EClass own = mix.classOf(cell);
      return own != null && Extent.conforms(type, own);
    };
  }

  @Override
  public LongUnaryOperator reader(EStructuralFeature feature) {
    Evaluator answer = answers.apply(Question.valueOf(feature));
    return object -> ranges.exact(answer.evaluate(new long[] {object}));
  }

  @Override
  public Evaluator query(Expr.Query query) {
    Evaluator answer = answers.apply(questionOf(query));
    return key -> ranges.exact(answer.evaluate(key));
  }

  @Override
  public LongUnaryOperator freshNames() {
    throw new IllegalStateException("Only actions make fresh names");
  }
}
