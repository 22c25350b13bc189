package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest extends YardFiles {
  /** The stored plan stands for those that users keep; it must never be changed. */
  @Test
  void replaysAStoredPlanOfFormatOne() throws IOException {
    assertThat(run("replay", plan).exits(0).out())
        .contains("valid: 2 steps, cost 2", "set level of Tank t10 to 2 (was 1)");
    JsonNode replayed = run("replay", plan, "--json").exits(0).json();
    assertThat(replayed.get("valid").asBoolean()).isTrue();
    assertThat(replayed.get("steps")).isEqualTo(Outcome.parse(read("format-1.json")).get("steps"));
  }

  @Test
  void replaysWhatExploreWrote() {
    Outcome.of("explore", CLOUD, "--out", out).exits(0);
    for (String name : List.of("plan-1.json", "result.json")) {
      Outcome.of("replay", CLOUD, out.resolve(name), "--out", out.resolve("again.xmi")).exits(0);
      assertThat(out.resolve("again.xmi")).hasSameBinaryContentAs(out.resolve("model-1.xmi"));
    }
  }

  @Test
  void dataArgumentsSurviveTheFile() throws IOException {
    addToProblem(
        """
        rule top(t: Tank, heat: java Double, fluid: Fluid, n: java Long, yes: java Boolean) {
          Tank.heat(t, heat); Tank.fluid(t, fluid); fluid == Fluid::OIL; n == eval(5L); yes == true;
        } then { t.level = 9; }""");
    run("explore", "--set", "most=9", "--out", out).exits(0);
    assertThat(run("replay", out.resolve("plan-1.json"), "--set", "most=9").exits(0).out())
        .contains("top(t=t10, heat=0.1, fluid=OIL, n=5, yes=true)");
  }

  @Test
  void needsOnlyRulesAndArguments() throws IOException {
    Path brief =
        write(
            "brief.json",
            "\ufeff{\"by\": [{}], \"steps\": [\r\n{\"rule\": \"fill\", \"note\": 1, \"arguments\": {\"tank\": \"t2\"}}]}");
    assertThat(run("replay", brief, "--set", "wanted=2").exits(0).out()).contains("1 step,");
  }

  @Test
  void planForAnotherModel() throws IOException {
    edit("yard.xmi", "t2", "t3");
    assertThat(run("replay", plan, "--out", out).exits(1).err())
        .contains("step 2", "no object 't2'", "plan again");
    assertThat(out).doesNotExist();
    JsonNode answer = run("replay", plan, "--json").exits(1).json();
    assertThat(answer.get("valid").asBoolean(true)).isFalse();
    assertThat(answer.get("step").asInt()).isEqualTo(2);
  }

  @Test
  void namesTheBrokenConstraintOrTheUnmetGoal() {
    assertThat(run("replay", plan, "--set", "most=1").exits(1).err())
        .contains("step 1", "safe", "t10");
    assertThat(run("replay", plan, "--set", "wanted=4").exits(1).err()).contains("enough");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``|: the file is empty
      []|:1:1: a plan is a JSON object
      {}|:1:1: "steps" is missing
      {"steps": [|the JSON ends too early
      {"steps": [}|:1:12: this is not valid JSON
      {"steps": []} {}|:1:15: more text follows
      {"steps": [], "steps": []}|:1:15: "steps" is given twice
      {"format": 2, "moves": []}|:1:12: this file has format 2
      {"format": "1", "steps": []}|:1:12: "format" must be the number 1
      {"solutions": []}|found no plan
      {"steps": [3]}|:1:12: a step is an object
      {"cost": 1e99999999999}|:1:10: this number is out of range
      {"steps": [{"rule": "fill"}]}|:1:12: "arguments" is missing
      {"steps": [{"rule": "fil", "arguments": {}}]}|:1:21: the problem has no rule 'fil'; did you mean 'fill'?
      {"steps": [{"rule": "migrate", "arguments": {}}]}|another problem
      {"steps": [{"rule": "fill", "arguments": {"t": "t2"}}]}|:1:42: rule 'fill' takes the arguments [tank]
      {"steps": [{"rule": "fill", "arguments": {"tank": null}}]}|:1:51: an argument must be
      """)
  void refusesAFaultyPlanFile(String text, String message) throws IOException {
    run("replay", write("bad.json", text), "--json").refuses("bad.json", message);
  }

  @Test
  void refusesEndlessNesting() throws IOException {
    run("replay", write("deep.json", "[".repeat(100_000))).refuses("nested more than");
  }
}
