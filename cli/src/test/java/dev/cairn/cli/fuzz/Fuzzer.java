package dev.cairn.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** What Jazzer calls. The Maven profile {@code fuzz} starts it. */
public final class Fuzzer {
  private static Target target;
  private static Samples samples;

  private Fuzzer() {}

  /** Takes the name of a target, and a folder to work in. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    samples = Samples.in(Files.createDirectories(Path.of(arguments[1])));
    // Classes are instrumented on first use, which must not count as one input's time.
    try (Stream<Path> seeds = Files.list(target.corpus())) {
      for (Path seed : seeds.toList()) {
        fuzzerTestOneInput(Files.readAllBytes(seed));
      }
    }
  }

  public static void fuzzerTestOneInput(byte[] content) throws IOException {
    target.accepts(content, samples);
  }
}
