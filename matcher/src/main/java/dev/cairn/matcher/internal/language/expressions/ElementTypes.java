package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.internal.language.jvm.Extensions;
import dev.cairn.matcher.internal.language.jvm.JavaMethod;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the type of a collection's elements from how it was made, as types have no generics.
 */
public final class ElementTypes {
  private ElementTypes() {}

  public static Type of(Expr collection, FileScope scope) {
    if (collection instanceof Expr.Conditional choice) {
      return Stream.of(choice.whenTrue(), choice.whenFalse())
          .filter(branch -> !Conversions.isNull(branch))
          .map(branch -> of(branch, scope))
          .reduce(Types::join)
          .orElse(Type.ANY);
    } else if (collection instanceof Expr.Invoke call) {
      return call.function() instanceof JavaMethod function
          ? ofResult(call, function, scope)
          : ofOperands(call);
    }
    return Type.ANY;
  }

  /** Returns whether the method gives an element of its first operand. */
  static boolean returnsElement(Method method) {
    return method.getGenericReturnType() instanceof TypeVariable<?>
        && (method.getDeclaringClass() == List.class
            || method.getDeclaringClass() == Extensions.class);
  }

  private static Type ofResult(Expr.Invoke call, JavaMethod function, FileScope scope) {
    Method method = function.method();
    Class<?> declared = declaredElement(method);
    if (declared != null && !declared.isArray()) {
      return scope.classifiers().typeOf(declared);
    } else if (method.getDeclaringClass() == Extensions.class) {
      return of(call.operands().get(0), scope);
    }
    boolean factory =
        method.getDeclaringClass() == List.class || method.getDeclaringClass() == Arrays.class;
    return factory && (function.spread() || !method.isVarArgs()) ? ofOperands(call) : Type.ANY;
  }

  private static @Nullable Class<?> declaredElement(Method method) {
    if (Iterable.class.isAssignableFrom(method.getReturnType())
        && method.getGenericReturnType() instanceof ParameterizedType generic
        && generic.getActualTypeArguments().length == 1) {
      java.lang.reflect.Type element = generic.getActualTypeArguments()[0];
      element = element instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : element;
      return element instanceof Class<?> known ? known : null;
    }
    return method.getReturnType().getComponentType();
  }

  private static Type ofOperands(Expr.Invoke call) {
    return call.operands().stream().map(Expr::type).reduce(Types::join).orElse(Type.ANY);
  }
}
