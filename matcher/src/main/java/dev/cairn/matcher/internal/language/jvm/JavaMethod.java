package dev.cairn.matcher.internal.language.jvm;

import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.limit.ValueSizes;
import dev.cairn.matcher.internal.pattern.Expr;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls a method. An array in its result becomes a list, so that equal results are equal.
 *
 * @param spread whether the last arguments are gathered into the array of a varargs method
 */
public record JavaMethod(Method method, boolean spread) implements Expr.JavaFunction {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    if (!isStatic && arguments[0] == null) {
      throw new IllegalArgumentException("cannot call " + method.getName() + "() on null");
    }
    for (int i = 1; !isStatic && i < arguments.length; i++) {
      if (arguments[i] instanceof Integer amount) {
        ValueSizes.checkCall(arguments[0], method.getName(), amount);
      }
    }
    Class<?> owner = method.getDeclaringClass();
    if (method.getReturnType() == String.class
        && (owner == String.class || owner == Extensions.class)) {
      ValueSizes.checkText(method.getName(), Arrays.asList(arguments));
    }
    try {
      Object result =
          method.invoke(isStatic ? null : arguments[0], parameters(arguments, isStatic ? 0 : 1));
      if (result == null) {
        return null;
      }
      return result.getClass().isArray() ? asList(result) : ValueSizes.checked(result);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      } else if (e.getCause() instanceof StackOverflowError) {
        throw new TooLargeException(this + " recurses too deeply for this input");
      }
      throw new IllegalArgumentException(this + " threw " + e.getCause(), e);
    } catch (IllegalAccessException | LinkageError e) {
      throw new IllegalStateException("cannot call " + this + ": " + e, e);
    }
  }

  private @Nullable Object[] parameters(@Nullable Object[] arguments, int first) {
    Class<?>[] types = method.getParameterTypes();
    @Nullable Object[] parameters = new Object[types.length];
    int fixed = spread ? types.length - 1 : types.length;
    for (int i = 0; i < fixed; i++) {
      parameters[i] = passed(arguments[first + i], types[i]);
    }
    if (spread) {
      parameters[fixed] =
          asArray(Arrays.asList(arguments).subList(first + fixed, arguments.length), types[fixed]);
    }
    return parameters;
  }

  private @Nullable Object passed(@Nullable Object argument, Class<?> type) {
    if (argument == null && type.isPrimitive()) {
      throw new IllegalArgumentException("cannot pass null to " + this);
    }
    return type.isArray() && argument instanceof List<?> list ? asArray(list, type) : argument;
  }

  private Object asArray(List<? extends @Nullable Object> elements, Class<?> arrayType) {
    Class<?> component = arrayType.getComponentType();
    Object array = Array.newInstance(component, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, passed(elements.get(i), component));
    }
    return array;
  }

  private static List<Object> asList(Object array) {
    List<Object> list = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      list.add(Array.get(array, i));
    }
    return list;
  }

  @Override
  public String toString() {
    Class<?> owner = method.getDeclaringClass();
    return (owner == Extensions.class ? "" : owner.getSimpleName() + ".") + method.getName() + "()";
  }
}
