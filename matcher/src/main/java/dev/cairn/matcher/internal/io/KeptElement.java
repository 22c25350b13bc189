package dev.cairn.matcher.internal.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * A root element that Cairn cannot read, such as the application of a stereotype whose profile is
 * missing. It is saved as it was.
 *
 * @param xml its text, with the declarations of all namespaces that it may use
 * @param baseId the xmi:id of the element that it extends; empty if it names none
 */
record KeptElement(String xml, String baseId) {
  /** Copies one element and its content from a parser's events. */
  static final class Recorder {
    private final StringBuilder xml = new StringBuilder();
    private final Map<String, String> namespaces;
    private String baseId = "";
    private boolean extendsElement;
    private int depth;

    Recorder(Map<String, String> namespaces) {
      this.namespaces = namespaces;
    }

    void start(String name, Attributes attributes) {
      Map<String, String> all = new LinkedHashMap<>(depth == 0 ? namespaces : Map.of());
      for (int i = 0; i < attributes.getLength(); i++) {
        all.put(attributes.getQName(i), attributes.getValue(i));
        if (depth == 0 && attributes.getQName(i).startsWith("base_")) {
          baseId = attributes.getValue(i);
        }
      }
      extendsElement |= !baseId.isEmpty() || (depth == 1 && name.startsWith("base_"));
      xml.append('<').append(name);
      all.forEach((key, value) -> xml.append(" " + key + "=\"" + escape(value, "\"\t\n") + "\""));
      xml.append('>');
      depth++;
    }

    void text(String text) {
      xml.append(escape(text, ">"));
    }

    /** Returns the element once it is complete. */
    @Nullable KeptElement end(String name) {
      xml.append("</").append(name).append('>');
      return --depth == 0 ? new KeptElement(xml.toString(), baseId) : null;
    }

    boolean isStereotypeApplication() {
      return extendsElement;
    }

    private static String escape(String text, String more) {
      StringBuilder escaped = new StringBuilder();
      for (int i = 0; i < text.length(); i++) {
        char next = text.charAt(i);
        boolean special = "<&\r".indexOf(next) >= 0 || more.indexOf(next) >= 0;
        escaped.append(special ? "&#" + (int) next + ";" : String.valueOf(next));
      }
      return escaped.toString();
    }
  }
}
