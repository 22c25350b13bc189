package dev.cairn.benchmarks.explore;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One finished process: how long it took, and what it printed. */
record Launch(double seconds, String output) {
  /** The folder of the contests' files, which are not part of the project. */
  static final Path DATA = Path.of(System.getenv().getOrDefault("CAIRN_DATA", "../shared/data"));

  private static final Set<Integer> EXITS_OF_A_SEARCH = Set.of(0, 1, 3);

  /**
   * Runs the launcher with a heap such as {@code 256m}, and with arguments that spaces separate.
   */
  static Launch cairn(String heap, String arguments) {
    return of(
        List.of(("./cairn " + arguments + " --json").split(" ")),
        Map.of("CAIRN_OPTS", "-Xmx" + heap));
  }

  /** Like {@link #cairn}, for an exploration that may end with no plan. */
  static Launch search(String heap, String arguments) {
    return of(
        List.of(("./cairn explore " + arguments + " --json").split(" ")),
        Map.of("CAIRN_OPTS", "-Xmx" + heap),
        EXITS_OF_A_SEARCH);
  }

  static Launch of(List<String> command, Map<String, String> environment) {
    return of(command, environment, Set.of(0));
  }

  private static Launch of(
      List<String> command, Map<String, String> environment, Set<Integer> exits) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (!exits.contains(process.waitFor())) {
        throw new IllegalStateException(command + " ended with code " + process.exitValue());
      }
      return new Launch((System.nanoTime() - start) / 1e9, output);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupt);
    }
  }

  boolean has(String name) {
    return output.contains("\"" + name + "\":");
  }

  /** Returns the first value of the JSON output that has this name. */
  String field(String name) {
    java.util.regex.Matcher value =
        java.util.regex.Pattern.compile("\"" + name + "\": *\"?([^\",\\s}]+)").matcher(output);
    if (!value.find()) {
      throw new IllegalStateException("No '" + name + "' in " + output);
    }
    return value.group(1);
  }

  double number(String name) {
    return Double.parseDouble(field(name));
  }
}
