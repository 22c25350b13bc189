package dev.cairn.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cairn.cli.command.Commands;
import dev.cairn.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What a command printed, and how it ended. */
record Outcome(int code, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  static final Path CLOUD = ROOT.resolve("cloud-example/problems/cloud/cloud.cairn");

  /** Runs a command in this process. Nested lists of arguments are flattened. */
  static Outcome of(Object... arguments) {
    return of(console -> {}, arguments);
  }

  static Outcome of(Consumer<Console> user, Object[] arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(out, err, false);
    user.accept(console);
    int code = Commands.run(console, words(arguments).toArray(String[]::new));
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .map(String::valueOf)
        .toList();
  }

  /** Returns the JSON, after a check of the exit code. */
  ObjectNode json(int expectedCode) {
    // The benchmark runs this without the test libraries.
    if (code != expectedCode) {
      throw new AssertionError("exit code " + code + " after:\n" + out + err);
    }
    try {
      return (ObjectNode) new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode withoutStatistics(int expectedCode) {
    return json(expectedCode).without("statistics");
  }
}
