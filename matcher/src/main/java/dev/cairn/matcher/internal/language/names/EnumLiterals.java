package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.jspecify.annotations.Nullable;

/** Looks up the literals of an enum: by their literal string first, then by their name. */
public final class EnumLiterals {
  private EnumLiterals() {}

  public static Expr.Literal require(EEnum eEnum, Name name) {
    Enumerator value = find(eEnum, name.text());
    if (value == null) {
      List<String> names = names(eEnum);
      throw new InputException(
          name.position(),
          eEnum.getName()
              + " has no literal '"
              + name
              + "'"
              + Spelling.hint(name.text(), names, "; it has " + String.join(", ", names)));
    }
    return new Expr.Literal(value, new Type.Enumeration(eEnum));
  }

  static @Nullable Enumerator find(EEnum eEnum, String text) {
    EEnumLiteral literal = eEnum.getEEnumLiteralByLiteral(text);
    literal = literal != null ? literal : eEnum.getEEnumLiteral(text);
    return literal == null ? null : literal.getInstance();
  }

  static List<String> names(EEnum eEnum) {
    return eEnum.getELiterals().stream().map(EEnumLiteral::getName).toList();
  }
}
