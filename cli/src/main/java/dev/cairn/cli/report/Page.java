package dev.cairn.cli.report;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
   * @param data what the scripts see as {@code data}
   */
  static String render(List<String> files, Json data) {
    // Only a '<' can end a script element or open a comment in it.
    String json = data.toCompactString().replace("<", "\\u003c");
    return resource("page.html").formatted(join(files, ".css"), json, join(files, ".js"));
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
}
