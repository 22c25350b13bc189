package dev.cairn.formats.internal.pnml;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a net as PNML of one page. */
public final class PnmlWriter {
  private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";

  private static final String INHIBITOR_NET =
      "http://www.pnml.org/version-2009/extensions/inhibitorptnet";

  /** The letters of XML names that every version of XML and of its validators accepts. */
  private static final String LETTER = "A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u00FF";

  private final StringBuilder xml = new StringBuilder();
  private final Set<String> usedIds = new HashSet<>();
  private int lastSuffix;

  private PnmlWriter() {}

  public static String write(Net net) {
    return new PnmlWriter().document(net);
  }

  private String document(Net net) {
    boolean inhibits =
        net.transitions().stream()
            .flatMap(transition -> transition.arcs().stream())
            .anyMatch(arc -> arc.role() == Net.Role.INHIBITOR);
    // The nodes choose first, so that they keep their ids.
    List<String> places = net.places().stream().map(place -> uniqueId(place.id())).toList();
    List<String> transitions =
        net.transitions().stream().map(transition -> uniqueId(transition.id())).toList();
    xml.append(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<pnml xmlns=\"" + GRAMMAR + "pnml\">\n");
    xml.append(
        "  <net id=\""
            + uniqueId("net")
            + "\" type=\""
            + (inhibits ? INHIBITOR_NET : GRAMMAR + "ptnet")
            + "\">");
    xml.append(label("name", net.name()) + "\n    <page id=\"" + uniqueId("page") + "\">\n");
    for (int i = 0; i < places.size(); i++) {
      Net.Place place = net.places().get(i);
      element(
          "place",
          places.get(i),
          "",
          label("name", place.label())
              + number("initialMarking", place.tokens(), 0)
              + ownId(place.id(), places.get(i)));
    }
    for (int i = 0; i < transitions.size(); i++) {
      Net.Transition transition = net.transitions().get(i);
      element(
          "transition",
          transitions.get(i),
          "",
          label("name", transition.label()) + ownId(transition.id(), transitions.get(i)));
      for (Net.Arc arc : transition.arcs()) {
        arc(arc, places.get(arc.place()), transitions.get(i));
      }
    }
    return xml.append("    </page>\n  </net>\n</pnml>\n").toString();
  }

  private void arc(Net.Arc arc, String place, String transition) {
    boolean isOutput = arc.role() == Net.Role.OUTPUT;
    element(
        "arc",
        uniqueId("arc"),
        attribute("source", isOutput ? transition : place)
            + attribute("target", isOutput ? place : transition),
        number("inscription", arc.weight(), 1)
            + (arc.role() == Net.Role.INHIBITOR ? "<arctype>inhibitor</arctype>" : ""));
  }

  private void element(String tag, String id, String attributes, String labels) {
    xml.append("      <" + tag + attribute("id", id) + attributes);
    xml.append(labels.isEmpty() ? "/>\n" : ">" + labels + "</" + tag + ">\n");
  }

  /** An id must be an XML name. Cairn keeps any other beside it, so that plans still fit. */
  private static String ownId(String id, String written) {
    return id.equals(written)
        ? ""
        : "<toolspecific tool=\"Cairn\" version=\"1\"><node"
            + attribute("id", id)
            + "/></toolspecific>";
  }

  private static String asXmlName(String id) {
    String name = id.replaceAll("[^" + LETTER + "0-9.-]", "_");
    return name.matches("[" + LETTER + "].*") ? name : "_" + name;
  }

  private String uniqueId(String given) {
    String wanted = asXmlName(given);
    String id = wanted;
    while (!usedIds.add(id)) {
      lastSuffix++;
      id = wanted + "-" + lastSuffix;
    }
    return id;
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value) + "\"";
  }

  private static String number(String name, long value, long defaultValue) {
    return value == defaultValue ? "" : label(name, Long.toString(value));
  }

  private static String label(String name, @Nullable String text) {
    return text == null ? "" : "<" + name + "><text>" + escape(text) + "</text></" + name + ">";
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if ("<>&\"\t\n\r".indexOf(letter) >= 0) {
        escaped.append("&#").append((int) letter).append(';');
      } else {
        // XML 1.0 has no way to write the other control characters.
        escaped.append(letter < ' ' ? '\uFFFD' : letter);
      }
    }
    return escaped.toString();
  }
}
