package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.internal.limit.TooLargeException;
import java.util.Date;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Converts between values and their text in files, with no code run and in no local time zone. */
public final class Literals {
  /** The text of a serialised Java object, which is kept for saving and never decoded. */
  record Unread(String text) {}

  private Literals() {}

  /** Tells whether values of the type are Java objects or classes, which are never loaded. */
  public static boolean namesClasses(EDataType type) {
    return JavaTypes.namesClasses(type);
  }

  /** Throws a RuntimeException if the text is no value of the type. */
  public static @Nullable Object parse(EDataType type, String text) {
    if (JavaTypes.namesClasses(type)) {
      throw new IllegalArgumentException("such values name Java classes and are never loaded");
    }
    JavaTypes.checkSize(type, text);
    Object value =
        EcoreUtil.createFromString(type, Dates.isDate(type) ? Dates.withZone(text) : text);
    if (Boolean.FALSE.equals(value) && !text.strip().matches("(?i)false|0")) {
      // For a data type of the metamodel's own, EMF takes any other word for false.
      throw new IllegalArgumentException("write true or false");
    }
    return value;
  }

  public static @Nullable String toText(EDataType type, @Nullable Object value) {
    if (value instanceof Unread unread) {
      return unread.text();
    }
    return value instanceof Date date && Dates.isDate(type)
        ? Dates.toText(date)
        : EcoreUtil.convertToString(type, value);
  }

  /** Says why {@link #parse} refused a text. */
  public static String explain(
      EStructuralFeature feature, String text, @Nullable Throwable refusal) {
    EClassifier type = feature.getEType();
    String name = "'" + feature.getName() + "'";
    if (refusal instanceof TooLargeException tooLarge) {
      return name + " is too large: " + tooLarge.getMessage();
    } else if (JavaTypes.namesClasses(type)) {
      return "values of type %s name Java classes and are never loaded; remove %s or give it another type"
          .formatted(type.getName(), name);
    }
    String advice = "correct it";
    if (type instanceof EEnum choices) {
      advice = XmiFaults.offer(text, choices.getELiterals());
    } else if (refusal instanceof IllegalArgumentException
        && String.valueOf(refusal.getMessage()).matches("[a-z].*")) {
      // Cairn's own advice starts in lower case, and EMF's and the JDK's messages do not.
      advice = String.valueOf(refusal.getMessage());
    }
    return "'" + text + "' is not a valid " + type.getName() + " for " + name + "; " + advice;
  }
}
