package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides about everything in a file that is no part of a place/transition net. What is not known
 * to leave the reachable markings alone is refused: skipping it could prove things of another net.
 */
final class Extensions {
  static final Set<String> NODES_AND_ARCS =
      words(
          "place transition referencePlace referenceTransition arc inputArc outputArc inhibitorArc");

  private static final String ONE = "1(\\.0*)?";
  private static final String NEVER = "(?!)";
  private static final Set<String> ON_PAGES = words("page net");
  private static final Set<String> ON_PLACES = words("initialMarking");
  private static final Set<String> ON_ARCS = words("source target inscription weight type arctype");
  private static final Set<String> IN_LABELS = words("text value toolspecific offset");

  /** Names, layout and notes. */
  private static final Set<String> IDLE =
      words(
          "id ref name description documentation comment label labels note annotation orientation"
              + " angle displayName invisible token tokenclass stategroup infiniteServer k-bound"
              + " xsi:schemaLocation x y isTimed");

  private static final String IDLE_ATTRIBUTE = "xmlns(:.*)?|position[XY]|\\w+Offset[XY]";

  /** What changes nothing at these values, and is refused at any other. */
  private static final Map<String, String> NEUTRAL =
      Map.of(
          "capacity", "0|",
          "invariant", "< ?inf|",
          "urgent", "false",
          "tagged", "false",
          "active", "true",
          "guard", "true|",
          "type", "(?i)AND|channel|normal|",
          "isColored", "false");

  /**
   * What leaves the markings alone, but means something to other jobs unless it has these values.
   */
  private static final Map<String, String> UNUSED =
      Map.ofEntries(
          Map.entry("rate", ONE),
          Map.entry("distribution", "constant"),
          Map.entry("value", ONE),
          Map.entry("weight", ONE),
          Map.entry("firingMode", "(?i)oldest|random"),
          Map.entry("player", "0"),
          Map.entry("isGame", "false"),
          Map.entry("isStochastic", "false"),
          Map.entry("finalmarkings", NEVER),
          Map.entry("finalMarking", NEVER),
          Map.entry("query", NEVER),
          Map.entry("queries", NEVER),
          Map.entry("definition", NEVER),
          Map.entry("constant", NEVER));

  /** Tools whose notes are known, and the notes of theirs that speak of time or chance. */
  private static final Set<String> TOOLS =
      words("cairn woped yasper prom pipe tina nupn org.pnml.tool");

  private static final Map<String, String> TIMING =
      Map.of(
          "time",
          "0|",
          "probability",
          "1(\\.0*)?|0\\.0",
          "processingTime",
          NEVER,
          "connectionWeight",
          "1");

  private final BiConsumer<Position, String> warnings;
  private final Set<String> reported = new HashSet<>();
  private @Nullable Element firstTransition;

  Extensions(BiConsumer<Position, String> warnings) {
    this.warnings = warnings;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  /** Checks the attributes and the labels of an element. */
  void check(Element owner) {
    for (String name : owner.attributeNames()) {
      if (!name.matches(IDLE_ATTRIBUTE) && !isRead(owner, name)) {
        check(
            owner,
            name,
            requireNonNull(owner.attribute(name)).strip(),
            "'" + name + "' of <" + owner.name() + ">");
      }
    }
    for (Element label : owner.children()) {
      String name = label.name();
      if (name.equals("toolspecific")) {
        checkNotes(label);
      } else if (name.equals("feature") && owner.name().equals("pnml")) {
        check(label);
      } else if (!isRead(owner, name)) {
        check(label, name, Labels.valueOf(label), "<" + name + ">");
      }
      if (ON_PLACES.contains(name) || ON_ARCS.contains(name) || NEUTRAL.containsKey(name)) {
        for (Element part : label.children()) {
          if (!IN_LABELS.contains(part.name())) {
            throw refusal(part, "", "<" + part.name() + "> in <" + name + ">");
          }
        }
      }
    }
    if (owner.name().equals("transition")) {
      checkRank(owner);
    }
  }

  private static boolean isRead(Element owner, String name) {
    return switch (owner.name()) {
      case "pnml" -> name.equals("net");
      case "net" -> name.equals("type") || name.equals("page") || NODES_AND_ARCS.contains(name);
      case "page" -> ON_PAGES.contains(name) || NODES_AND_ARCS.contains(name);
      case "place" -> ON_PLACES.contains(name);
      case "transition" -> name.equals("priority") || name.equals("timed");
      default -> owner.name().toLowerCase(Locale.ROOT).endsWith("arc") && ON_ARCS.contains(name);
    };
  }

  private void check(Element element, String name, String value, String shown) {
    // On an arc or a place, a value would be a weight or a marking under another name.
    if (UNUSED.containsKey(name)
        && (!name.matches("value|weight") || element.name().equals("transition"))) {
      if (!value.matches(UNUSED.get(name))) {
        warn(element, shown + " plays no part in the net that Cairn reads, and is not saved");
      }
    } else if (!IDLE.contains(name) && !value.matches(NEUTRAL.getOrDefault(name, NEVER))) {
      throw refusal(
          element,
          element.name().equals(name) ? "" : name,
          value.isEmpty() ? shown : shown + " with '" + value + "'");
    }
  }

  /** In a stochastic net, immediate transitions and those of a higher priority fire first. */
  private void checkRank(Element transition) {
    Element first = requireNonNullElse(firstTransition, transition);
    firstTransition = first;
    for (String label : List.of("priority", "timed")) {
      String usual = label.equals("timed") ? "false" : "0";
      if (!requireNonNullElse(Labels.value(first, label), usual)
          .equals(requireNonNullElse(Labels.value(transition, label), usual))) {
        throw requireNonNullElse(transition.child(label), transition)
            .fault(
                "",
                "<%s> differs from that of '%s', so some transitions would go first; express that with inhibitor arcs, or make them all alike"
                    .formatted(label, first.attribute("id")));
      }
    }
  }

  private void checkNotes(Element notes) {
    String tool = requireNonNullElse(notes.attribute("tool"), "");
    if (!TOOLS.contains(tool.toLowerCase(Locale.ROOT))) {
      warn(notes, "the <toolspecific> elements of '" + tool + "' are skipped, and are not saved");
    }
    for (Element note : notes.children()) {
      if (!Labels.valueOf(note).matches(TIMING.getOrDefault(note.name(), "(?s).*"))) {
        warn(
            note,
            "<" + note.name() + "> plays no part in the net that Cairn reads, and is not saved");
      }
    }
  }

  private void warn(Element element, String reason) {
    if (reported.add(reason)) {
      warnings.accept(element.position(""), reason);
    }
  }

  private static InputException refusal(Element element, String word, String shown) {
    return element.fault(
        word,
        shown
            + " is no part of a place/transition net; express it with places and arcs,"
            + " or remove it if it has no bearing on what can fire");
  }
}
