package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest extends YardFiles {
  private static List<?> faults(String schema, String json) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(SchemaLocation.of("classpath:dev/cairn/dse/" + schema + ".schema.json"))
        .validate(json, InputFormat.JSON);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--solutions=3",
        "--set=wanted=5",
        "--set=most=0",
        "--max-states=1",
        "--timeout=0s"
      })
  void resultsFitTheSchema(String option) throws IOException {
    addToProblem("minimize third: sum find level(_, #) / 3.0;");
    assertThat(faults("result", run("explore", "--json", option).out())).isEmpty();
  }

  @Test
  void plansFitTheSchema() throws IOException {
    Outcome.of("explore", CLOUD, "--out", out).exits(0);
    assertThat(faults("plan", read("out/plan-1.json"))).isEmpty();
    assertThat(faults("plan", read("format-1.json"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"optimal", "rule", "set", "cost", "millis"})
  void theSchemaNoticesDamage(String word) {
    assertThat(
            faults("result", run("explore", "--json").out().replace('"' + word + '"', "\"other\"")))
        .isNotEmpty();
  }
}
