package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class QueryTest extends YardFiles {
  @Test
  void listsThePublicPatternsOfAQueryFileInNaturalOrder() {
    assertThat(
            Outcome.of("query", folder.resolve("levels.vql"), "-m", folder.resolve("yard.xmi"))
                .exits(0)
                .out())
        .isEqualTo("level: 2 matches\n  tank=t2, level=0\n  tank=t10, level=1\n");
  }

  @Test
  void countsThePatternsOfAProblem() {
    assertThat(run("query", "--count", "--set", "most=0").exits(0).out())
        .isEqualTo("level: 2 matches\noverfull: 1 match\nfill: 2 matches\n");
    assertThat(run("query", "--count", "--json", "--pattern", "level").json())
        .isEqualTo(Outcome.parse("{\"format\": 1, \"patterns\": {\"level\": {\"count\": 2}}}"));
  }

  @Test
  void explainsThePlanOfTheChosenBackEnd() {
    assertThat(run("query", "--count", "--explain", "--matcher", "tree").exits(0).out())
        .contains("overfull: matching tree [");
    assertThat(run("query", "--explain", "--json").exits(0).json().has("patterns")).isTrue();
    run("query", "--matcher", "fast").refuses("--matcher");
  }

  @Test
  void printsValuesByTheirKind() throws IOException {
    addToProblem(
        "pattern all(heat, fluid, yard) { Yard.tanks(yard, t); Tank.heat(t, heat); Tank.fluid(t, fluid); }");
    assertThat(run("query", "--pattern", "all", "--json").exits(0).json().at("/patterns/all"))
        .isEqualTo(
            Outcome.parse(
                """
            {"count": 2, "matches": [{"heat": 0.0, "fluid": "WATER", "yard": "/"},
                                     {"heat": 0.1, "fluid": "OIL", "yard": "/"}]}"""));
  }

  @Test
  void findsAMetamodelByItsUri() throws IOException {
    edit("levels.vql", "yard.ecore", "urn:cairn:yard");
    Path queries = folder.resolve("levels.vql");
    Path model = folder.resolve("yard.xmi");
    Outcome.of("query", queries, "-m", model).refuses("urn:cairn:yard");
    assertThat(
            Outcome.of("query", queries, "-m", model, "--metamodel", folder.resolve("yard.ecore"))
                .exits(0)
                .out())
        .startsWith("level: 2");
  }

  @Test
  void callsTheTextMethodsOfGuava() throws IOException {
    addToProblem(
        """
    import java com.google.common.base.*
    pattern trimmed(s) { s == eval(CharMatcher.whitespace.trimFrom(Strings.nullToEmpty(" a "))); }""");
    assertThat(
            run("query", "--pattern", "trimmed", "--json")
                .exits(0)
                .json()
                .at("/patterns/trimmed/matches/0/s")
                .toString())
        .isEqualTo("\"a\"");
  }

  @Test
  void suggestsAPattern() {
    run("query", "--pattern", "overful", "--json").refuses("no pattern 'overful'", "overfull");
  }
}
