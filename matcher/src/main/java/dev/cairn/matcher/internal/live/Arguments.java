package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Checks the values that callers bind to parameters. */
public final class Arguments {
  private Arguments() {}

  /** Returns the value as a match would hold it, or refuses one that no match could hold. */
  public static Object checked(Pattern pattern, int column, @Nullable Object value) {
    Parameter parameter = pattern.parameters().get(column);
    Object held = value instanceof EEnumLiteral literal ? literal.getInstance() : value;
    if (held == null || !fits(parameter.type(), held)) {
      throw new IllegalArgumentException(
          "The parameter '"
              + parameter.name()
              + "' of "
              + pattern
              + " takes a value of type "
              + parameter.type()
              + ", not "
              + describe(value));
    }
    return held;
  }

  private static boolean fits(Type type, Object value) {
    if (type instanceof Type.Model model) {
      return value instanceof EObject object && Extent.conforms(model.eClass(), object.eClass());
    } else if (type instanceof Type.Enumeration literals) {
      return literals.eEnum().isInstance(value);
    }
    return ((Type.Data) type).javaClass().isInstance(value);
  }

  private static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    return "one of type "
        + (value instanceof EObject object
            ? object.eClass().getName()
            : value.getClass().getSimpleName());
  }
}
