package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class StatesTest extends YardFiles {
  @Test
  void countsTheWholeSpace() {
    JsonNode count = run("states", "--json").exits(0).json();
    assertThat(
            Stream.of("complete", "states", "activations", "depth", "perDepth", "deadlocks")
                .map(field -> count.get(field).toString()))
        .containsExactly("true", "6", "12", "3", "[1,2,2,1]", "0");
    assertThat(run("states").exits(0).out()).contains("Complete: 6 states", "1 2 2 1");
  }

  @Test
  void saysThatACountIsIncomplete() {
    assertThat(run("states", "--max-states", 4).exits(3).out())
        .contains("at least 4 states", "--max-states");
    assertThat(
            run("states", "--max-depth", 1, "--json")
                .exits(3)
                .json()
                .get("complete")
                .asBoolean(true))
        .isFalse();
  }

  @Test
  void namesTheElementsThatBreakAConstraintInTheInput() {
    Outcome outcome = run("states", "--set", "most=0", "--json").exits(0);
    assertThat(outcome.err()).contains("input model breaks constraint safe", "overfull(tank=t10)");
    assertThat(outcome.json().get("states").asInt(-1)).isZero();
    assertThat(outcome.json().at("/brokenInInput/0/name").asText()).isEqualTo("safe");
  }

  @Test
  void exportsEveryStateAndEveryStepBetweenThem() throws IOException {
    addToProblem("rule idle(yard: Yard) { Yard(yard); } then { }");
    run("states", "--export", folder.resolve("space.dot")).exits(0);
    List<String> lines = read("space.dot").lines().toList();
    assertThat(lines).filteredOn(line -> line.contains("depth=")).hasSize(6);
    assertThat(lines).filteredOn(line -> line.contains("goal=true")).hasSize(3);
    // A grid of 2 by 3 has 7 edges.
    assertThat(lines).filteredOn(line -> line.contains("label=\"fill(tank=")).hasSize(7);
    assertThat(lines).filteredOn(line -> line.matches(" *(s\\d) -> \\1 .*idle.*")).hasSize(6);
    assertThat(lines).startsWith("digraph states {").endsWith("}");
  }

  @Test
  void aCutGraphHasNoEdgeToAStateThatItLacks() throws IOException {
    run("states", "--max-depth", 1, "--export", folder.resolve("cut.dot")).exits(3);
    assertThat(read("cut.dot"))
        .contains("s0 -> s1", "s0 -> s2")
        .doesNotContain("s3", "s-")
        .endsWith("}\n");
  }

  @Test
  void namesStayText() throws Exception {
    edit("yard.xmi", "\"t2\"", "\"&lt;b>&quot;&amp;lt;\\N&#10;\u00e9\"");
    run("states", "--export", folder.resolve("space.graphml")).exits(0);
    Document graph =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("space.graphml").toFile());
    assertThat(graph.getElementsByTagName("node").getLength()).isEqualTo(6);
    assertThat(graph.getElementsByTagName("edge").getLength()).isEqualTo(7);
    assertThat(graph.getDocumentElement().getTextContent())
        .contains("fill(tank=<b>\"&lt;\\N\\n\u00e9)");
    run("states", "--export", folder.resolve("space.dot")).exits(0);
    assertThat(read("space.dot")).contains("label=\"fill(tank=<b>\\\"&amp;lt;\\\\N\\\\n\u00e9)\"]");
  }

  @Test
  void leavesNoFileAfterAFailure() throws IOException {
    run("states", "--export", folder.resolve("space.png")).refuses(".dot or .graphml");
    edit("yard.cairn", "tank.level += 1", "tank.level += 1 / tank.level");
    run("states", "--export", out.resolve("space.dot")).refuses("fill(tank=t2)");
    assertThat(out).isEmptyDirectory();
  }
}
