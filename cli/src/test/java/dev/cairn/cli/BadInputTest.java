package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends YardFiles {
  @Test
  void typoInAPattern() throws IOException {
    edit("yard.cairn", "find level(tank", "find levle(tank");
    run("explore", "--json")
        .refuses("yard.cairn:10:10: ", "'level'", "find levle(tank, level);", "^");
  }

  @Test
  void unboundVariable() throws IOException {
    edit("yard.cairn", "find level(tank, level);", "Tank(tank);");
    run("states", "--json").refuses("yard.cairn:11:", "'level'");
  }

  @Test
  void missingFile() {
    Outcome.of("explore", folder.resolve("yard.carin"))
        .refuses("no such file", "did you mean", "yard.cairn");
    run("query", "-m", folder.resolve("none.xmi")).refuses("none.xmi: no such file");
    run("query", "--classpath", folder.resolve("none.jar")).refuses("none.jar", "--classpath");
  }

  @Test
  void truncatedModel() throws IOException {
    write("yard.xmi", read("yard.xmi").substring(0, 160));
    run("explore", "--json").refuses("yard.xmi:3:");
  }

  @Test
  void noModel() {
    Outcome.of("query", folder.resolve("levels.vql")).refuses("no model is named", "-m");
  }

  @Test
  void failingAction() throws IOException {
    edit("yard.cairn", "tank.level += 1", "tank.level += 1 / tank.level");
    run("explore", "--json").refuses("yard.cairn:", "fill(tank=t2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--stratgy=bfs|Did you mean '--strategy'?",
        "--strategy=best|choose from auto, dfs",
        "--timeout=soon|500ms, 30s, 2m or 1h",
        "--timeout=-1s|is not a time",
        "--solutions=0|at least 1",
        "--threads=x|at least 1",
        "--threads=100000|the most is 1024",
        "--max-depth=-1|at least 0",
        "--max-depth=99999999999|too large",
        "--set=wanted|NAME=VALUE",
        "--set=wnated=1|wanted",
        "--set=wanted=many|many",
        "extra|cairn explore --help"
      })
  void badOption(String option, String advice) {
    run("explore", "--json", option).refuses(advice);
  }

  @Test
  void badCommand() {
    Outcome.of().refuses("Usage: cairn", "explore", "Exit codes");
    Outcome.of("explor", problem).refuses("Did you mean 'explore'?");
    Outcome.of("explore").refuses("FILE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"explore", "states", "replay", "query"})
  void helpHasExamples(String command) {
    String help = Outcome.of(command, "--help").exits(0).out();
    assertThat(help)
        .contains("Usage: cairn " + command, "--model", "Examples:\n  cairn " + command);
    assertThat(Outcome.of("help", command).exits(0).out()).isEqualTo(help);
    assertThat(Outcome.of("--help").exits(0).out()).contains("\n  " + command);
  }

  @Test
  void version() {
    assertThat(Outcome.of("--version").exits(0).out()).matches("cairn \\d+\\.\\d+\\S*\\R");
  }
}
