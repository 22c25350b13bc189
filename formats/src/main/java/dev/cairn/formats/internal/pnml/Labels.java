package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the labels of one net, as the standard and common editors write them. */
final class Labels {
  /** TAPAAL calls an input arc "timed", even in a net with no time. */
  private static final Set<String> ORDINARY_ARCS = Set.of("normal", "regular", "timed", "");

  private static final Set<String> INHIBITOR_ARCS = Set.of("inhibitor", "tapninhibitor");

  /** PIPE names the colour of its tokens. A net with one colour is a plain one. */
  private @Nullable String colour;

  static String id(Element node) {
    for (Element note : node.children()) {
      Element own = "Cairn".equals(note.attribute("tool")) ? note.child("node") : null;
      if (own != null && own.attribute("id") != null) {
        return requireNonNull(own.attribute("id"));
      }
    }
    return node.required("id");
  }

  static @Nullable String name(Element owner) {
    return value(owner, "name");
  }

  /** Returns the text of a label, which may be an element or an attribute. */
  static @Nullable String value(Element owner, String label) {
    Element element = owner.child(label);
    return element == null ? owner.attribute(label) : valueOf(element);
  }

  static String valueOf(Element label) {
    Element holder = label.child("text") != null ? label.child("text") : label.child("value");
    return holder != null
        ? holder.text()
        : requireNonNullElse(label.attribute("value"), label.text());
  }

  long marking(Element place) {
    return number(place, 0, "initialMarking");
  }

  long weight(Element arc) {
    return number(arc, 1, "inscription", "weight");
  }

  static boolean isInhibitor(Element arc) {
    Set<Boolean> answers = new HashSet<>();
    for (String kind : texts(arc, "type", "arctype")) {
      String plain = kind.toLowerCase(Locale.ROOT);
      if (!INHIBITOR_ARCS.contains(plain) && !ORDINARY_ARCS.contains(plain)) {
        throw arc.fault(
            "", "arcs of type '" + kind + "' are not supported; use normal and inhibitor arcs");
      }
      answers.add(INHIBITOR_ARCS.contains(plain));
    }
    if (answers.size() > 1) {
      throw arc.fault("", "this arc has two types; remove one");
    }
    return answers.contains(true) || arc.name().equals("inhibitorArc");
  }

  private static List<String> texts(Element owner, String... labels) {
    List<String> texts = new ArrayList<>();
    for (String label : labels) {
      Stream.ofNullable(owner.attribute(label)).forEach(text -> texts.add(text.strip()));
      owner.children().stream()
          .filter(child -> child.name().equals(label))
          .forEach(child -> texts.add(valueOf(child)));
    }
    return texts;
  }

  /** Returns a whole number that is at least the given one, which is also its default. */
  private long number(Element owner, long least, String... labels) {
    long number = least;
    for (String label : labels) {
      Element where = requireNonNullElse(owner.child(label), owner);
      for (String text : texts(owner, label)) {
        // TAPAAL writes an interval of time here, and this one allows any time.
        boolean isDefault = text.isEmpty() || (least == 1 && text.matches("\\[ ?0, ?inf ?\\)"));
        long given = isDefault ? least : parse(text, least, label, where);
        if (given != least && number != least && given != number) {
          throw where.fault(
              "", "this <" + owner.name() + "> has two values for its " + label + "; remove one");
        }
        number = Math.max(number, given);
      }
    }
    return number;
  }

  private long parse(String text, long least, String label, Element where) {
    String digits = text;
    String[] parts = text.split("\\s*,\\s*", -1);
    if (parts.length % 2 == 0 && parts[0].matches("\\p{L}.*")) {
      digits = "0";
      for (int i = 0; i < parts.length; i += 2) {
        if (!parts[i + 1].equals("0")) {
          if (!digits.equals("0") || !requireNonNullElse(colour, parts[i]).equals(parts[i])) {
            throw where.fault(
                "", "this <" + label + "> has a second colour of token; unfold the net");
          }
          colour = parts[i];
          digits = parts[i + 1];
        }
      }
    }
    if (!digits.matches("\\+?[0-9]{1,18}") || Long.parseLong(digits) < least) {
      throw where.fault(
          where.name().equals(label) ? "" : label,
          "the %s is '%s'; write a whole number of at least %d, with at most 18 digits"
              .formatted(label, text, least));
    }
    return Long.parseLong(digits);
  }
}
