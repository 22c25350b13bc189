package dev.cairn.cli.report.drawing;

import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Attribute values as text, spelled as in the changes of a plan. */
final class Values {
  private static final int MOST_CHARACTERS = 300;

  private Values() {}

  /** Returns an object's values, or the default if the object is yet to be created. */
  static List<String> of(@Nullable EObject object, EAttribute attribute) {
    Object value = object == null ? attribute.getDefaultValue() : object.eGet(attribute);
    if (value == null) {
      return List.of();
    }
    return attribute.isMany() && value instanceof List<?> list
        ? list.stream().map(Values::text).toList()
        : List.of(text(value));
  }

  static String text(@Nullable Object value) {
    if (value instanceof Enumerator literal) {
      return literal.getLiteral();
    } else if (value instanceof Date date) {
      return date.toInstant().toString();
    }
    String text =
        value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : String.valueOf(value);
    return text.length() <= MOST_CHARACTERS
        ? text
        : text.substring(0, MOST_CHARACTERS / 2)
            + "…"
            + text.substring(text.length() - MOST_CHARACTERS / 2);
  }
}
