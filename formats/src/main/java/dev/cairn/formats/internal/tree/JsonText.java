package dev.cairn.formats.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.cairn.matcher.internal.io.SourceText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. It reads the comments and trailing commas that people type, too. */
final class JsonText {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          // The file's size is limited, and a number stays text until its own limit is checked.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private JsonText() {}

  /** Returns the values, of which a file of JSON Lines has several. */
  static List<Value> parse(SourceText source) {
    ValueAssembler values = new ValueAssembler(source);
    try (JsonParser parser = JSON.createParser(source.text())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        Value.Place place = placeOf(parser.currentTokenLocation());
        switch (token) {
          case START_OBJECT -> values.startMapping(place, null);
          case START_ARRAY -> values.startSequence(place, null);
          case END_OBJECT, END_ARRAY -> values.end();
          case VALUE_NULL -> values.scalar(new Value.Scalar(null, false, place), null);
          default ->
              values.scalar(
                  new Value.Scalar(
                      parser.getText(), !token.isNumeric() && !token.isBoolean(), place),
                  null);
        }
      }
    } catch (JsonProcessingException e) {
      String problem = e.getOriginalMessage();
      throw values.fault(
          placeOf(e.getLocation()),
          problem.contains("end-of-input")
              ? "the file ends before its JSON is complete; close its brackets, or save it again"
              : "not valid JSON: "
                  + problem.replaceFirst(
                      "(?s) ?\\((for \\w+ starting|start marker).*|: enable .*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values.documents();
  }

  static String print(Value document) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      DefaultIndenter lines = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      print(document, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder escaped = new StringBuilder();
    // UTF-8 cannot hold half of a surrogate pair.
    text.toString()
        .codePoints()
        .forEach(
            next ->
                escaped.append(
                    Character.getType(next) == Character.SURROGATE
                        ? "\\u%04x".formatted(next)
                        : Character.toString(next)));
    return escaped.append('\n').toString();
  }

  private static void print(Value value, JsonGenerator json) throws IOException {
    if (value instanceof Value.Mapping mapping) {
      json.writeStartObject();
      for (Map.Entry<String, Value.Member> member : mapping.members().entrySet()) {
        json.writeFieldName(member.getKey());
        print(member.getValue().value(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Value.Sequence list) {
      json.writeStartArray();
      for (Value item : list.items()) {
        print(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Value.Scalar scalar && scalar.isString()) {
      json.writeString(scalar.text());
    } else {
      json.writeRawValue(String.valueOf(((Value.Scalar) value).text()));
    }
  }

  private static Value.Place placeOf(@Nullable JsonLocation location) {
    return location == null
        ? new Value.Place(1, 1)
        : new Value.Place(location.getLineNr(), location.getColumnNr());
  }
}
