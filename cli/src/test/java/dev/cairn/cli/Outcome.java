package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cairn.cli.command.Commands;
import dev.cairn.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** What a command printed, and how it ended. */
record Outcome(int code, String out, String err) {
  /** Runs a command in this process. */
  static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Commands.run(
            new Console(out, err, false),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode json() {
    return parse(out);
  }

  Outcome exits(int expected) {
    assertThat(code).as("exit code after:%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  /** Asserts exit code 2, a message with these parts, no result and no stack trace. */
  void refuses(String... parts) {
    exits(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
  }
}
