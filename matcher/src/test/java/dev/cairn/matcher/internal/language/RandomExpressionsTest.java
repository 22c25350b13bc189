package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Compiles random arithmetic from text, and compares its value with what Java computes. */
class RandomExpressionsTest {
  private static final PatternSet NO_PATTERNS = Patterns.parse("").internal();
  private static final String[] ARITHMETIC = {"+", "-", "*", "/", "%"};
  private static final String[] COMPARISONS = {"<", "<=", ">", ">=", "==", "!="};
  private static final List<Number> EDGES =
      List.of(
          0,
          1,
          -1,
          7,
          Integer.MAX_VALUE,
          Integer.MIN_VALUE,
          0L,
          3L,
          1L << 47,
          -(1L << 47) - 1,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          0.1f,
          -2.5f,
          3e38f,
          Float.NaN,
          0.0,
          -0.0,
          0.1,
          1e300,
          Double.NaN,
          Double.NEGATIVE_INFINITY,
          (short) 300,
          (byte) -7);

  /** A text, and how Java computes it; that may throw. */
  private record Sample<T>(String text, Supplier<T> value) {}

  private final Random random = new Random(20_261);
  private final Number[] frame = new Number[6];

  @Test
  void agreeWithJava() {
    int failing = 0;
    for (int round = 0; round < 4000; round++) {
      List<Parameter> slots = new ArrayList<>();
      for (int i = 0; i < frame.length; i++) {
        frame[i] = EDGES.get(random.nextInt(EDGES.size()));
        slots.add(new Parameter("v" + i, new Type.Data(frame[i].getClass())));
      }
      Sample<?> sample = round % 2 == 0 ? condition(3) : number(4);
      Expr expr = NO_PATTERNS.expression("sample", sample.text(), slots);
      String shown = sample.text() + " with " + Arrays.toString(frame);
      try {
        Object expected = sample.value().get();
        assertThat(DataOnly.evaluate(expr, (Object[]) frame)).as(shown).isEqualTo(expected);
      } catch (ArithmeticException | UndefinedValueException e) {
        failing++;
        assertThatThrownBy(() -> DataOnly.evaluate(expr, (Object[]) frame), "%s", shown)
            .hasMessage("division by zero");
      }
    }
    assertThat(failing).isBetween(10, 1000);
  }

  private Sample<Number> number(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(8);
    if (kind == 0) {
      int slot = random.nextInt(frame.length);
      return new Sample<>("v" + slot, () -> frame[slot]);
    }
    Sample<Number> a = number(depth - 1);
    if (kind == 1) {
      return new Sample<>("(- " + a.text() + ")", () -> negate(a.value().get()));
    } else if (kind == 2) {
      int literal = random.nextInt(200) - 100;
      return new Sample<>(
          "(" + a.text() + " * " + literal + ")", () -> apply("*", a.value().get(), literal));
    } else if (kind == 3) {
      return random.nextBoolean()
          ? new Sample<>("(" + a.text() + " as int)", () -> a.value().get().intValue())
          : new Sample<>("(" + a.text() + " as long)", () -> a.value().get().longValue());
    }
    Sample<Number> b = number(depth - 1);
    String operator = ARITHMETIC[random.nextInt(ARITHMETIC.length)];
    return new Sample<>(
        "(" + a.text() + " " + operator + " " + b.text() + ")",
        () -> apply(operator, a.value().get(), b.value().get()));
  }

  private Sample<Boolean> condition(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(5);
    if (kind == 0) {
      Sample<Number> a = number(2);
      Sample<Number> b = number(2);
      String operator = COMPARISONS[random.nextInt(COMPARISONS.length)];
      return new Sample<>(
          a.text() + " " + operator + " " + b.text(),
          () -> compare(operator, a.value().get(), b.value().get()));
    }
    Sample<Boolean> a = condition(depth - 1);
    Sample<Boolean> b = condition(depth - 1);
    return switch (kind) {
      case 1 -> new Sample<>("!(" + a.text() + ")", () -> !a.value().get());
      case 2 ->
          new Sample<>(
              "(" + a.text() + " && " + b.text() + ")", () -> a.value().get() && b.value().get());
      case 3 ->
          new Sample<>(
              "(" + a.text() + " || " + b.text() + ")", () -> a.value().get() || b.value().get());
      default ->
          new Sample<>(
              "(if (" + a.text() + ") false else " + b.text() + ")",
              () -> !a.value().get() && b.value().get());
    };
  }

  private static Number negate(Number a) {
    return apply("*", a, -1);
  }

  private static Number apply(String operator, Number a, Number b) {
    int which = Arrays.asList(ARITHMETIC).indexOf(operator);
    if (a instanceof Double || b instanceof Double) {
      double x = a.doubleValue();
      double y = b.doubleValue();
      return new double[] {x + y, x - y, x * y, x / y, x % y}[which];
    } else if (a instanceof Float || b instanceof Float) {
      float x = a.floatValue();
      float y = b.floatValue();
      return new float[] {x + y, x - y, x * y, x / y, x % y}[which];
    }
    long x = a.longValue();
    long y = b.longValue();
    long result = which < 3 ? new long[] {x + y, x - y, x * y}[which] : which == 3 ? x / y : x % y;
    return a instanceof Long || b instanceof Long ? (Number) result : (Number) (int) result;
  }

  private static boolean compare(String operator, Number a, Number b) {
    int which = Arrays.asList(COMPARISONS).indexOf(operator);
    boolean isDouble = a instanceof Double || b instanceof Double;
    if (isDouble || a instanceof Float || b instanceof Float) {
      double x = isDouble ? a.doubleValue() : a.floatValue();
      double y = isDouble ? b.doubleValue() : b.floatValue();
      return new boolean[] {x < y, x <= y, x > y, x >= y, x == y, x != y}[which];
    }
    long x = a.longValue();
    long y = b.longValue();
    return new boolean[] {x < y, x <= y, x > y, x >= y, x == y, x != y}[which];
  }
}
