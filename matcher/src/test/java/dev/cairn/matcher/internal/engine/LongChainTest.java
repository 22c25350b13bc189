package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.Query;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All pairs of this chain would take far more than the heap that the test allows. */
class LongChainTest {
  private static final int LENGTH = 100_000;
  private static final String REACH =
      "pattern reach(a: Area, b: Area) { Thing.favourite+(a, b); } or { Thing.likes(a, b); }";

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void fitsInASmallHeap(MatcherBackend backend, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process check =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LongChainTest.class.getName(),
                backend.name())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(check.waitFor()).as(Files.readString(log)).isZero();
    } finally {
      check.destroy();
    }
  }

  public static void main(String[] arguments) {
    MatcherBackend backend = MatcherBackend.valueOf(arguments[0]);
    Chain chain = Chain.of(LENGTH);
    check(
        chain,
        backend,
        0,
        LENGTH / 2,
        """
        pattern p0(a) { Thing.favourite+(a, a); }
        pattern p1(a) { find reach(a, a); }""");
    check(chain, backend, LENGTH, LENGTH / 2, "pattern p0(a: Area) { neg find reach(a, a); }");
    check(
        chain,
        backend,
        LENGTH - 1,
        LENGTH / 2,
        """
        pattern p0(b) { Thing.name(a, "first"); Thing.favourite+(a, b); }
        pattern p1(b) { Thing.name(a, "first"); find reach(a, b); }
        pattern p2(b: Thing) { Thing.name(a, "first"); Thing.favourite(a, b); }
          or { find p2(a); Thing.favourite(a, b); }""");
    check(
        chain,
        backend,
        LENGTH,
        LENGTH / 2,
        """
        pattern p0(b: Area) { Thing.name(a, "first"); neg find reach(b, a); }
        pattern p1(b: Area) { neg find home(b, _); }
        pattern home(a, b) { Thing.favourite+(a, b); Thing.name(b, "first"); }""");
    check(
        chain,
        backend,
        LENGTH - 1,
        LENGTH / 2,
        """
    pattern step(a: java Object, b) { Thing.favourite(a, b); } or { Thing.name(c, a); Thing.favourite(c, b); }
    pattern p0(b) { find step+("first", b); }
    pattern p1(b) { check(a.name == "first"); find reach(a, b); }""");
    check(chain, backend, LENGTH - 1, LENGTH - 1, "pattern p0(a) { Thing.favourite+(a, _); }");
    check(
        chain,
        backend,
        0,
        LENGTH / 2,
        """
    pattern p0(m) { Thing.name(a, "first"); Thing.name(b, "first"); find reach(a, m); find reach(m, b); }""");
    check(
        chain,
        backend,
        1,
        0,
        """
    pattern size(a: Area, n) { n == count find reach(a, _); }
    pattern p0(a) { Thing.name(a, "first"); find size(a, n); check(n > 60000); }""");
    try (QueryEngine engine = chain.engine(REACH, backend)) {
      Query fromSecond = engine.query("reach").with("a", chain.areas().get(1));
      assertThat(fromSecond.count()).isEqualTo(LENGTH - 2);
      assertThat(fromSecond.with("b", chain.areas().get(0)).exists()).isFalse();
    }
  }

  /**
   * Counts each pattern on the chain, then with its first half as a ring, then on the chain again.
   */
  private static void check(
      Chain chain, MatcherBackend backend, int onChain, int withRing, String text) {
    List<String> names = Stream.of("p0", "p1", "p2").filter(text::contains).toList();
    try (QueryEngine engine = chain.engine(REACH + text, backend)) {
      assertThat(names.stream().map(engine::count)).as(text).containsOnly(onChain);
      chain.link(LENGTH / 2 - 1, 0);
      assertThat(names.stream().map(engine::count)).as(text).containsOnly(withRing);
      chain.link(LENGTH / 2 - 1, LENGTH / 2);
      assertThat(names.stream().map(engine::count)).as(text).containsOnly(onChain);
    }
  }
}
