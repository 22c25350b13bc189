package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Makes literals of values and of Java constants. */
final class Constants {
  private Constants() {}

  static Expr.Literal literal(@Nullable Object value, FileScope scope) {
    if (value == null) {
      return new Expr.Literal(null, Type.ANY);
    } else if (value instanceof EEnumLiteral literal && literal.getEEnum() != null) {
      return new Expr.Literal(literal.getInstance(), new Type.Enumeration(literal.getEEnum()));
    }
    Class<?> javaClass =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return new Expr.Literal(value, scope.classifiers().typeOf(javaClass));
  }

  static Expr.Literal field(Class<?> owner, Name name, FileScope scope) {
    Expr.Literal found = find(owner, name, scope);
    if (found == null) {
      List<String> known = Arrays.stream(owner.getFields()).map(Field::getName).toList();
      throw new InputException(
          name.position(),
          owner.getSimpleName()
              + " has no constant '"
              + name
              + "'"
              + Spelling.hint(name.text(), known));
    }
    return found;
  }

  static Expr.@Nullable Literal find(Class<?> owner, Name name, FileScope scope) {
    Object value = scope.java().constant(owner, name).orElse(null);
    if (value instanceof EObject && !(value instanceof Enumerator)) {
      throw new InputException(
          name.position(), "'" + name + "' is a model object; a constant must be data");
    }
    return value == null ? null : literal(value, scope);
  }

  /** Finds a constant among the static imports. */
  static Expr.@Nullable Literal imported(Name name, FileScope scope) {
    for (Class<?> owner : scope.java().statics()) {
      Expr.Literal found = find(owner, name, scope);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
