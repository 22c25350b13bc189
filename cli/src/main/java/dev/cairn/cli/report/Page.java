package dev.cairn.cli.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shell of every report: the shared styles, DOM helpers and plots, a report's own files and its
 * data, all inlined. Users' text enters only as JSON, and scripts show it only as text nodes.
 */
final class Page {
  private static final List<String> SHARED = List.of("page.css", "dom.js", "plot.js");

  private Page() {}

  /**
   * Returns the HTML.
   *
   * @param files style sheets and scripts among this package's resources; the scripts share one
   *     scope
   * @param data maps, collections, strings, numbers and booleans; scripts see it as {@code data}
   */
  static String render(List<String> files, Map<String, Object> data) {
    return resource("page.html").formatted(join(files, ".css"), json(data), join(files, ".js"));
  }

  private static String join(List<String> files, String extension) {
    return Stream.concat(SHARED.stream(), files.stream())
        .filter(name -> name.endsWith(extension))
        .map(Page::resource)
        .collect(Collectors.joining("\n"));
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String json(Map<String, Object> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(data, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Only a '<' can end a script element or open a comment in it.
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      // Sorted, since the order of Map.of differs from run to run.
      for (Object key : new TreeSet<Object>(map.keySet())) {
        json.writeFieldName(key.toString());
        write(map.get(key), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
