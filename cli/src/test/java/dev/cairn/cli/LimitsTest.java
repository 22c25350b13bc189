package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input near a limit works on an ordinary stack, and input past it is refused. */
class LimitsTest extends YardFiles {
  @ParameterizedTest
  @ValueSource(strings = {"rete", "search", "tree"})
  void longChainsAndBodiesWork(String matcher) throws IOException {
    addToProblem(
        repeated(98, i -> "pattern p" + i + "(t: Tank) { neg find p" + (i + 1) + "(t); }")
            + "pattern p98(t: Tank) { Tank.level(t, 1); }"
            + "pattern far(t: Tank) { Tank"
            + ".feeds".repeat(300)
            + "(t, _); }");
    edit("yard.xmi", "name=\"t2\"", "name='t2' feeds='t2'");
    assertThat(run("query", "--pattern=p0", "--pattern=far", "--matcher", matcher).exits(0).out())
        .containsSubsequence("p0: 1 match", "t=t10", "far: 1 match", "t=t2");
  }

  @Test
  void pathsCountTowardsTheSizeOfABody() throws IOException {
    addToProblem("pattern p(t) {" + ("Tank" + ".feeds".repeat(400) + "(t, _);").repeat(100) + "}");
    run("query").refuses("yard.cairn:", "more than 1000 variables");
  }

  @Test
  void includesEnd() throws IOException {
    for (int i = 0; i < 60; i++) {
      write(i + ".cairn", "include \"" + (i + 1) + ".cairn\";");
    }
    Outcome.of("query", folder.resolve("0.cairn")).refuses("50");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "3bi ** 1000000000bi|10000 digits",
        "0.3bd ** 100000000bd|10000 digits",
        "1bi.shiftLeft(2000000000)|10000 digits",
        "1bd.setScale(100000000)|10000 digits",
        "1e999999999bd|10000 digits",
        "'ab'.repeat(1000000000)|10000000 characters",
        "(1 .. 2000000000).size|1000000 elements",
        "'ab'.repeat(1000000).matches('(a+?b)*?c')|recurses too deeply"
      })
  void hugeValuesAreRefusedAndDropNoRow(String expression, String limit) throws IOException {
    addToProblem("pattern p(x) { x == eval(" + expression + "); }");
    run("query").refuses(limit);
  }

  @Test
  void largeValuesWork() throws IOException {
    addToProblem(
        "pattern p(x) { x == eval((10bi ** 9000bi).toString.length + (1bi ** 2000000000bi).intValue); }");
    assertThat(run("query", "--pattern=p").exits(0).out()).contains("x=9002");
  }

  @Test
  void hugeNumbersInFilesAreRefused() throws IOException {
    run("replay", write("huge.json", "{\"steps\": [], \"cost\": 1e999999999}"))
        .refuses("out of range");
    run("replay", write("deep.json", "[".repeat(100_000))).refuses("nested more than 100");
    edit("yard.ecore", "#//EDouble", "#//EBigDecimal");
    edit("yard.xmi", "0.1", "1e999999999");
    run("query").refuses("yard.xmi:3:", "10000 digits");
  }

  @Test
  void whatIsSavedCanBeLoaded() throws IOException {
    nestTanks();
    addToProblem(
        "rule nest(t: Tank) priority -1 { Tank.level(t, 0); neg Tank.feeds(t, _); } then { let inner = new Tank; t.feeds = inner; }");
    Path deep = folder.resolve("deep.xmi");
    run("transform", "--max-steps=1998", "--out", deep).exits(3);
    assertThat(run("query", "-m", deep, "--pattern=level", "--count").exits(0).out())
        .contains("2,000");
    assertThat(run("transform", "-m", deep, "--max-steps=1", "--out", out).exits(2).err())
        .contains("limit of 2000 levels");
    assertThat(out).doesNotExist();
  }

  @Test
  void linksCannotNestObjectsWithoutEnd() throws IOException {
    nestTanks();
    write(
        "yard.xmi",
        "<xmi:XMI xmlns:xmi='http://www.omg.org/XMI' xmlns:y='urn:cairn:yard'>"
            + repeated(2000, i -> "<y:Tank name='t" + i + "' feeds='t" + (i + 1) + "'/>")
            + "<y:Tank name='t2000'/></xmi:XMI>");
    run("query").refuses("limit of 2000 levels");
    write("yard.xmi", "<y:Tank xmlns:y='urn:cairn:yard' feeds='/'/>");
    run("query").refuses("cannot contain itself");
  }

  private void nestTanks() throws IOException {
    edit("yard.ecore", "name=\"feeds\"", "name='feeds' containment='true'");
  }

  private static String repeated(int times, IntFunction<String> line) {
    return IntStream.range(0, times).mapToObj(line).collect(Collectors.joining("\n"));
  }
}
