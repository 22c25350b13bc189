package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.SourceText;
import dev.cairn.matcher.internal.io.XmlParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file that knows its place. Namespaces play no part. */
final class Element {
  private final SourceText source;
  private final int line;
  private final int column;
  private final String name;
  private final Map<String, String> attributes;
  private final List<Element> children = new ArrayList<>();
  private String text = "";

  private Element(SourceText source, Locator end, String tag, Attributes given) {
    this.source = source;
    line = end.getLineNumber();
    column = end.getColumnNumber();
    name = tag.substring(tag.indexOf(':') + 1);
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      all.put(given.getQName(i), given.getValue(i));
    }
    attributes = all;
  }

  /** Returns the root of a file, without the elements of the given names. */
  static Element parse(SourceText source, Set<String> skipped) {
    TreeBuilder builder = new TreeBuilder(source, skipped);
    XmlParser.parse(source, builder);
    return builder.open.getLast();
  }

  String name() {
    return name;
  }

  List<Element> children() {
    return children;
  }

  /** Returns the text of an element that has no children, stripped. */
  String text() {
    return text;
  }

  @Nullable Element child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  @Nullable String attribute(String key) {
    return attributes.get(key);
  }

  Set<String> attributeNames() {
    return attributes.keySet();
  }

  String required(String key) {
    String value = attributes.get(key);
    if (value == null || value.isBlank()) {
      throw fault("", "this <" + name + "> has no '" + key + "'; add that attribute");
    }
    return value;
  }

  /** Returns a fault at a word of the start tag, or at its beginning if the word is empty. */
  InputException fault(String word, String reason) {
    return new InputException(position(word), reason);
  }

  Position position(String word) {
    return source.inTag(line, column, word);
  }

  private static final class TreeBuilder extends DefaultHandler {
    private final SourceText source;
    private final Set<String> skipped;
    private final ArrayDeque<Element> open = new ArrayDeque<>();
    private final StringBuilder characters = new StringBuilder();
    private @Nullable Locator locator;

    TreeBuilder(SourceText source, Set<String> skipped) {
      this.source = source;
      this.skipped = skipped;
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
      locator = newLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes given) {
      open.push(new Element(source, requireNonNull(locator), tag, given));
      characters.setLength(0);
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
      characters.append(buffer, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
      if (open.size() > 1) {
        Element element = open.pop();
        if (element.children.isEmpty()) {
          element.text = characters.toString().strip();
        }
        if (!skipped.contains(element.name)) {
          open.getFirst().children.add(element);
        }
      }
    }
  }
}
