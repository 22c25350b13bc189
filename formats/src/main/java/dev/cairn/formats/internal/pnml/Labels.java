package dev.cairn.formats.internal.pnml;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the labels of places, transitions and arcs, as the standard and common editors write them.
 */
final class Labels {
  /** Skipping one of these would silently change how the net behaves. */
  private static final Set<String> UNSUPPORTED =
      Set.of("hlinitialMarking", "hlinscription", "condition");

  private static final Set<String> ORDINARY_ARCS = Set.of("normal", "regular", "");
  private static final String DEFAULT_COLOUR = "Default,";

  private Labels() {}

  static @Nullable String name(Element owner) {
    Element label = owner.child("name");
    return label == null ? null : valueOf(label);
  }

  /** Returns a whole number that is at least the given one, which is also its default. */
  static long number(Element owner, String labelName, long least) {
    Element label = owner.child(labelName);
    if (label == null) {
      return least;
    }
    String text = valueOf(label);
    String digits =
        text.startsWith(DEFAULT_COLOUR) ? text.substring(DEFAULT_COLOUR.length()) : text;
    if (!digits.matches("\\+?[0-9]{1,18}") || Long.parseLong(digits) < least) {
      throw label.fault(
          "",
          "the "
              + labelName
              + " is '"
              + text
              + "'; write a whole number of at least "
              + least
              + ", with at most 18 digits");
    }
    return Long.parseLong(digits);
  }

  static boolean isInhibitor(Element arc) {
    Element label = arc.child("type") != null ? arc.child("type") : arc.child("arctype");
    String kind =
        label != null ? valueOf(label) : Objects.requireNonNullElse(arc.attribute("type"), "");
    if (kind.equalsIgnoreCase("inhibitor")) {
      return true;
    }
    if (!ORDINARY_ARCS.contains(kind.toLowerCase(Locale.ROOT))) {
      throw arc.fault(
          "", "arcs of type '" + kind + "' are not supported; use normal and inhibitor arcs");
    }
    return false;
  }

  static void refuseExtensions(Element owner) {
    for (Element label : owner.children()) {
      boolean restricts =
          (label.name().equals("capacity") || label.name().equals("priority"))
              && !valueOf(label).equals("0");
      if (restricts || UNSUPPORTED.contains(label.name())) {
        throw label.fault(
            "",
            "<"
                + label.name()
                + "> is no part of a place/transition net; express it with places and arcs");
      }
    }
  }

  private static String valueOf(Element label) {
    Element holder = label.child("text") != null ? label.child("text") : label.child("value");
    return holder != null
        ? holder.text()
        : Objects.requireNonNullElse(label.attribute("value"), label.text());
  }
}
