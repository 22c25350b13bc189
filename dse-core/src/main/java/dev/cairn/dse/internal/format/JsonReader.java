package dev.cairn.dse.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.SourceText;
import dev.cairn.matcher.internal.io.TextFiles;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.limit.ValueSizes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a JSON file into values that know their places. */
final class JsonReader {
  private static final int DEEPEST_NESTING = 100;

  private final SourceText source;
  private final JsonParser parser;

  private JsonReader(SourceText source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  static JsonValue read(Path file) {
    SourceText source = new SourceText(file.toString(), TextFiles.read(file));
    try (JsonParser parser = new JsonFactory().createParser(source.text().toCharArray())) {
      return new JsonReader(source, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException(
            Position.of(source.file()), "the file is empty; it must hold a JSON object");
      }
      JsonValue root = value(0);
      if (parser.nextToken() != null) {
        throw fault(
            parser.currentTokenLocation(), "more text follows the end of the JSON; remove it");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation place = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
      throw fault(place, explain(e.getOriginalMessage()));
    } catch (NumberFormatException | TooLargeException e) {
      throw fault(parser.currentTokenLocation(), "this number is out of range");
    }
  }

  private JsonValue value(int depth) throws IOException {
    if (depth > DEEPEST_NESTING) {
      throw fault(
          parser.currentTokenLocation(),
          "values are nested more than " + DEEPEST_NESTING + " deep");
    }
    int offset = offsetOf(parser.currentTokenLocation());
    Object content =
        switch (parser.currentToken()) {
          case START_OBJECT -> fields(depth + 1);
          case START_ARRAY -> elements(depth + 1);
          case VALUE_NUMBER_INT -> parser.getNumberValue();
          case VALUE_NUMBER_FLOAT -> fraction(parser.getText());
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_NULL -> null;
          default -> parser.getText();
        };
    return new JsonValue(content, source, offset);
  }

  private JsonValue.Fields fields(int depth) throws IOException {
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (fields.containsKey(name)) {
        throw fault(parser.currentTokenLocation(), "\"" + name + "\" is given twice; remove one");
      }
      parser.nextToken();
      fields.put(name, value(depth));
    }
    return new JsonValue.Fields(fields);
  }

  private JsonValue.Elements elements(int depth) throws IOException {
    List<JsonValue> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(depth));
    }
    return new JsonValue.Elements(elements);
  }

  /** Returns a double, unless that would lose digits. */
  private static Number fraction(String text) {
    BigDecimal exact = ValueSizes.checked(new BigDecimal(text));
    double near = Double.parseDouble(text);
    if (Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0) {
      return near;
    }
    return exact;
  }

  /** Jackson's messages end in remarks on its own settings. */
  private static String explain(String message) {
    return message.startsWith("Unexpected end-of-input")
        ? "the JSON ends too early; the file may be cut off, so write or copy it again"
        : "this is not valid JSON: "
            + message.replaceFirst(
                "(?s)(: enable `| \\(for \\w+ starting at| \\(not recognized as|, from `).*", "");
  }

  private InputException fault(JsonLocation place, String reason) {
    return new InputException(source.at(offsetOf(place)), reason);
  }

  private int offsetOf(JsonLocation place) {
    return (int) Math.max(0, Math.min(place.getCharOffset(), source.text().length()));
  }
}
