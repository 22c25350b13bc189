package dev.cairn.dse.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object to write, with its fields in the order of addition. A value is null, a number, a
 * boolean, a string, an enum constant, another such object, or a map or an iterable of values.
 */
public final class Json {
  /** The version of all of Cairn's JSON documents. */
  public static final int FORMAT = 1;

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Starts an object that states its format. */
  public static Json document() {
    return new Json().with("format", FORMAT);
  }

  /** Returns an array whose elements are made only as they are written, and so take no memory. */
  public static <T> Iterable<Json> each(List<T> items, Function<T, Json> form) {
    return () ->
        new Iterator<>() {
          private final Iterator<T> rest = items.iterator();

          @Override
          public boolean hasNext() {
            return rest.hasNext();
          }

          @Override
          public Json next() {
            return form.apply(rest.next());
          }
        };
  }

  public Json with(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Writes the object and a line end, and leaves the writer open. */
  public void writeTo(Writer out) {
    writeTo(out, layout());
  }

  /** Returns the object on one line, without spaces. */
  public String toCompactString() {
    StringWriter text = new StringWriter();
    writeTo(text, null);
    return text.toString();
  }

  private void writeTo(Writer out, @Nullable DefaultPrettyPrinter layout) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(layout);
      write(json, this);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    writeTo(text);
    return text.toString();
  }

  private static DefaultPrettyPrinter layout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      write(json, object.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(Texts.camelCase(constant));
    } else {
      json.writeObject(value);
    }
  }
}
