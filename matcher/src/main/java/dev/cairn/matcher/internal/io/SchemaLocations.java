package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the schemaLocation attribute, in which a model says where its metamodels are. */
final class SchemaLocations {
  private static final int ROOT_TAG_BYTES = 64 << 10;

  private SchemaLocations() {}

  static String in(Attributes attributes) {
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).endsWith(":schemaLocation")) {
        return attributes.getValue(i);
      }
    }
    return "";
  }

  /** Returns the attribute of a file's root tag. Faults are left for the loading to report. */
  static String ofRoot(Path model) {
    if (!Files.isRegularFile(model)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(model)) {
      String start = Encodings.decodeStartOfXml(model.toString(), in.readNBytes(ROOT_TAG_BYTES));
      if (start.contains(":schemaLocation")) {
        XmlParser.parse(new SourceText(model.toString(), start), new RootReader());
      }
      return "";
    } catch (RootReached root) {
      return root.locations;
    } catch (IOException | InputException unreadable) {
      return "";
    }
  }

  /** Returns the locations in an attribute's value, by namespace URI. */
  static Map<String, String> parse(String attribute) {
    Map<String, String> locations = new LinkedHashMap<>();
    StringTokenizer words = new StringTokenizer(attribute);
    while (words.countTokens() >= 2) {
      locations.put(words.nextToken(), words.nextToken());
    }
    return locations;
  }

  static String join(Map<String, String> locations) {
    StringJoiner words = new StringJoiner(" ");
    locations.forEach((nsUri, place) -> words.add(nsUri).add(place));
    return words.toString();
  }

  /** Loads the local files of the namespaces that are not yet known. */
  static void load(Map<String, String> locations, Location model, Metamodels metamodels) {
    for (Map.Entry<String, String> location : locations.entrySet()) {
      try {
        if (metamodels.find(location.getKey()) == null) {
          metamodels.search(location.getValue(), location.getKey(), model);
        }
      } catch (InputException broken) {
        // It is met again, and reported, if the namespace is used.
      }
    }
  }

  private static final class RootReader extends DefaultHandler {
    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      throw new RootReached(in(attributes));
    }
  }

  /** An exception is the only way to stop a SAX parser. */
  private static final class RootReached extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String locations;

    RootReached(String locations) {
      super(null, null, false, false);
      this.locations = locations;
    }
  }
}
