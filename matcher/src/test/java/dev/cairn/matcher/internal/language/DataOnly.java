package dev.cairn.matcher.internal.language;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Evaluates expressions that do not read a model. */
final class DataOnly implements Environment {
  private final Values values = new Values(new ObjectIds());

  static Object evaluate(Expr expr, Object... arguments) {
    return evaluate(expr, wrap -> {}, arguments);
  }

  static Object evaluate(Expr expr, Consumer<String> wraps, Object... arguments) {
    DataOnly environment = new DataOnly();
    long[] frame = Arrays.stream(arguments).mapToLong(environment.values::encode).toArray();
    return environment.values.decode(Evaluators.compile(expr, environment, wraps).evaluate(frame));
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public LongPredicate instanceTest(EClass type) {
    throw new AssertionError("tested for " + type.getName());
  }

  @Override
  public LongUnaryOperator reader(EStructuralFeature feature) {
    throw new AssertionError("read " + feature.getName());
  }

  @Override
  public Evaluator query(Expr.Query query) {
    throw new AssertionError("asked " + query.source());
  }

  @Override
  public LongUnaryOperator freshNames() {
    throw new AssertionError("asked for a name");
  }
}
