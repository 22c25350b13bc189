package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.command.Commands;
import dev.cairn.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ValidateTest extends YardFiles {
  private static final String LOW =
      """
      @Constraint(location = tank, severity = "error", message = "$tank.name$ is at $tank.level$")
      pattern low(tank: Tank) { check(tank.level < 1); }
      """;

  @Test
  void printsFileAndLineAndFailsOnErrorsAlone() throws IOException {
    addToProblem(LOW);
    assertThat(run("validate").exits(1).out())
        .containsPattern("yard.xmi:4(:\\d+)?: error: t2 is at 0 \\[low at t2]")
        .endsWith("1 error, 0 warnings\n");
    edit("yard.cairn", "\"error\"", "\"warning\"");
    var violations = run("validate", "--json").exits(0).json().get("violations");
    assertThat(violations).hasSize(1);
    assertThat(
            Stream.of("constraint", "severity", "message", "location", "line")
                .map(field -> violations.get(0).get(field).asText()))
        .containsExactly("low", "warning", "t2 is at 0", "t2", "4");
  }

  @Test
  void saysWhenThereIsNothingToCheckOrAFaultyMessage() throws IOException {
    assertThat(run("validate").exits(0).err()).contains("nothing was checked");
    addToProblem(LOW.replace("$tank.level$", "$tank.levle$"));
    run("validate").refuses("yard.cairn:22:", "did you mean 'level'");
  }

  @Test
  @Timeout(120)
  void watchesEveryInputAndOutlivesBrokenSaves() throws Exception {
    addToProblem(LOW);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Console console = new Console(output, output, false);
    FutureTask<Integer> command =
        new FutureTask<>(() -> Commands.run(console, "validate", problem.toString(), "--watch"));
    new Thread(command).start();
    try {
      await(output, "t2 is at 0");
      Files.move(
          write("saved.tmp", read("yard.xmi").replace("t2", "t3")),
          folder.resolve("yard.xmi"),
          StandardCopyOption.ATOMIC_MOVE);
      await(output, "t3 is at 0");
      edit("yard.xmi", "t3\"/>", "t4\" levl=\"0\"/>");
      await(output, "levl");
      edit("yard.xmi", " levl=\"0\"", "");
      await(output, "t4 is at 0");
      edit("yard.ecore", "name=\"level\"", "name=\"level\" defaultValueLiteral=\"-1\"");
      await(output, "t4 is at -1");
      addToProblem("include \"later.vql\";");
      await(output, "later.vql");
      write("later.vql", "");
      await(output, "t4 is at -1");
      write("later.vql", "import \"yard.ecore\"\n" + LOW.replace("low", "alsoLow"));
      await(output, "2 errors");
    } finally {
      console.interrupt();
    }
    assertThat(command.get()).isEqualTo(1);
  }

  private static void await(ByteArrayOutputStream output, String text) throws InterruptedException {
    while (!output
        .toString(StandardCharsets.UTF_8)
        .matches("(?s).*\\Q" + text + "\\E.*Watching.*")) {
      Thread.sleep(20);
    }
    output.reset();
  }
}
