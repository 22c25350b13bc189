package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cairn.explore.Algorithm;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExploreTest extends YardFiles {
  @Test
  void printsTheVerdictTheStepsAndTheirChanges() {
    Outcome outcome = Outcome.of("explore", CLOUD).exits(0);
    assertThat(outcome.out())
        .startsWith("Status: optimal")
        .contains(
            "Plan: 9 steps, cost 9\n",
            "  1. addCloudNode(model=/)\n       create CloudNode $1\n",
            "  9. addDBToServer(",
            " firings in ");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void printsJsonWithWholeNumbers() {
    JsonNode result = run("explore", "--json", "--strategy", "bfs", "--seed", 7).exits(0).json();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("strategy").asText()).isEqualTo("bfs");
    assertThat(result.get("seed").asInt()).isEqualTo(7);
    assertThat(result.get("stoppedBy").isNull()).isTrue();
    assertThat(result.at("/solutions/0/cost")).hasToString("2");
    assertThat(result.at("/solutions/0/steps/0/changes/0/feature").asText()).isEqualTo("level");
  }

  @Test
  void keepsFractionsOfCosts() throws IOException {
    edit("yard.cairn", "rule fill(tank: Tank)", "rule fill(tank: Tank) cost 0.75");
    assertThat(run("explore", "--json").exits(0).json().at("/solutions/0/cost")).hasToString("1.5");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void takesEveryStrategy(Algorithm strategy) {
    JsonNode result =
        run(
                "explore",
                "--json",
                "--strategy",
                strategy,
                "--max-states",
                500,
                "--timeout",
                "2s",
                "--threads",
                2)
            .exits(0)
            .json();
    assertThat(result.at("/solutions/0/length").asInt()).isBetween(2, 3);
  }

  @Test
  void listsSeveralPlans() {
    assertThat(run("explore", "--solutions", 3, "--self-check").exits(0).out())
        .contains("Plan 1: 2 steps", "Plan 2: 2 steps", "Plan 3: 3 steps");
  }

  @Test
  void explainsThatThereIsNoPlan() {
    assertThat(run("explore", "--set", "wanted=5").exits(1).out())
        .contains("infeasible", "enough", "safe blocked fill", "overfull(tank=t10)");
    JsonNode result = run("explore", "--set", "wanted=5", "--json").exits(1).json();
    assertThat(result.at("/explanation/unmetGoals/0/name").asText()).isEqualTo("enough");
    assertThat(result.at("/explanation/blocks/0/constraint").asText()).isEqualTo("safe");
  }

  @ParameterizedTest
  @CsvSource({"--max-depth,1,maxDepth", "--max-states,2,maxStates", "--timeout,0ms,timeout"})
  void namesTheLimitThatLeftNoAnswer(String option, String value, String reason) {
    assertThat(run("explore", option, value, "--strategy", "bfs").exits(3).out())
        .contains("Status: unknown", "raise " + option);
    assertThat(
            run("explore", option, value, "--strategy", "bfs", "--json")
                .exits(3)
                .json()
                .get("stoppedBy")
                .asText())
        .isEqualTo(reason);
  }

  @Test
  void succeedsWithAPlanEvenIfALimitEndedTheSearch() throws IOException {
    addToProblem("maximize total: sum find level(_, #);");
    JsonNode result =
        run("explore", "--set", "most=1000", "--max-states", 20, "--strategy", "bfs", "--json")
            .exits(0)
            .json();
    assertThat(result.get("status").asText()).isEqualTo("solved");
    assertThat(result.get("stoppedBy").asText()).isEqualTo("maxStates");
  }

  @Test
  void keepsWarningsOffStandardOutput() throws IOException {
    addToProblem(
        "pattern risky(t: Tank) { Tank.level(t, n); check(6 / n > 0); } constraint c: count find risky(_) < 9;");
    Outcome outcome = run("explore", "--json").exits(0);
    assertThat(outcome.err()).contains("warning", "risky");
    assertThat(outcome.json().get("solutions")).hasSize(1);
  }
}
