package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.jvm.JavaMethod;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Picks the method that fits the arguments best. */
final class Overloads {
  /** A method with its operands, converted to the types of its parameters. */
  record Choice(JavaMethod function, List<Expr> operands, int cost) {}

  private static final int BY_SUBTYPE = 10;
  private static final int BY_OBJECT = 20;
  private static final int BY_LITERAL = 30;
  private static final int BY_VARARGS = 100_000;

  private Overloads() {}

  /** With a receiver, a static method is an extension, which takes it as its first argument. */
  static Choice choose(
      List<Method> methods, @Nullable Expr receiver, List<Expr> arguments, Name name) {
    List<Expr> operands = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
    operands.addAll(arguments);
    Choice best = null;
    for (Method method : methods) {
      Choice choice = fit(new JavaMethod(method, false), operands);
      choice =
          choice == null && method.isVarArgs()
              ? fit(new JavaMethod(method, true), operands)
              : choice;
      if (choice != null && (best == null || choice.cost() < best.cost())) {
        best = choice;
      }
    }
    if (best == null) {
      String given =
          arguments.stream()
              .map(argument -> argument.type().toString())
              .collect(Collectors.joining(", ", "(", ")"));
      throw new InputException(
          name.position(),
          "'"
              + name
              + "' cannot be called with "
              + given
              + (receiver == null ? "" : " on " + Types.describe(receiver.type()))
              + "; there is "
              + methods.stream()
                  .map(Overloads::signature)
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
    return best;
  }

  private static @Nullable Choice fit(JavaMethod function, List<Expr> operands) {
    Method method = function.method();
    List<Class<?>> types = new ArrayList<>(Arrays.asList(method.getParameterTypes()));
    if (!Modifier.isStatic(method.getModifiers())) {
      types.add(0, method.getDeclaringClass());
    }
    if (function.spread()) {
      Class<?> element = types.remove(types.size() - 1).getComponentType();
      types.addAll(Collections.nCopies(Math.max(0, operands.size() - types.size()), element));
    }
    if (types.size() != operands.size()) {
      return null;
    }
    int cost = function.spread() ? BY_VARARGS : 0;
    List<Expr> converted = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Class<?> parameter = types.get(i);
      Type type =
          new Type.Data(parameter.isArray() ? List.class : EcoreUtil.wrapperClassFor(parameter));
      Expr operand = operands.get(i);
      if (Conversions.isNull(operand) && !parameter.isPrimitive()) {
        cost += BY_OBJECT;
      } else if (Types.conforms(operand.type(), type)) {
        cost +=
            distance(Types.javaClass(operand.type()), Types.javaClass(type))
                + (parameter.isArray() ? BY_LITERAL : 0);
      } else if (parameter.isPrimitive() && Types.widening(operand.type(), type) >= 0) {
        cost += Types.widening(operand.type(), type);
        operand = Conversions.convert(operand, type);
      } else if (Conversions.adaptLiteral(operand, type).type().equals(type)) {
        cost += BY_LITERAL;
        operand = Conversions.adaptLiteral(operand, type);
      } else {
        return null;
      }
      converted.add(operand);
    }
    return new Choice(function, List.copyOf(converted), cost);
  }

  private static int distance(Class<?> actual, Class<?> parameter) {
    if (actual == parameter) {
      return 0;
    }
    return parameter == Object.class ? BY_OBJECT : BY_SUBTYPE;
  }

  private static String signature(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }
}
