package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TransformTest extends YardFiles {
  @Test
  void fillsTheTanksAsFarAsTheConstraintAllows() {
    Path model = folder.resolve("full.xmi");
    assertThat(run("transform", "--out", model).exits(0).out())
        .startsWith("Finished after 3 steps")
        .contains("fill: 3", "would have broken");
    assertThat(tanksIn(model)).map(tank -> valueOf(tank, "level")).containsExactly(2, 2);
  }

  @Test
  void aLimitGivesExitCode3AndTheModelSoFar() {
    Path model = folder.resolve("part.xmi");
    var json = run("transform", "--max-steps", 1, "--json", "--out", model).exits(3).json();
    assertThat(json.get("stoppedBy").asText()).isEqualTo("maxSteps");
    assertThat(json.at("/rules/fill").asInt()).isEqualTo(1);
    assertThat(tanksIn(model)).map(tank -> valueOf(tank, "level")).containsExactly(2, 0);
    assertThat(run("transform", "--timeout", "0s").exits(3).out()).contains("--timeout");
    assertThat(
            run("transform", "--max-steps", 3, "--json")
                .exits(0)
                .json()
                .get("complete")
                .asBoolean())
        .isTrue();
  }

  @Test
  void writesNothingForAnInputThatBreaksAConstraint() {
    assertThat(run("transform", "--set", "most=0", "--out", out).exits(1).out())
        .contains("'safe'", "t10");
    assertThat(out).doesNotExist();
  }

  @Test
  void refusesBadOptions() {
    run("transform", "--out", folder.resolve("yard.xmi")).refuses("never overwrites");
    run("transform", "--max-steps", "many").refuses("not a whole number");
  }
}
