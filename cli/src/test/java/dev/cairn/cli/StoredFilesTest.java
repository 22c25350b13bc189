package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cairn.dse.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens what release 1.0 read and wrote. The files stand for those that users keep, so a failure
 * here is mended in Cairn and never in them. A new format gets a folder of its own.
 */
class StoredFilesTest {
  private static final Path STORED =
      YardFiles.ROOT.resolve("cli/src/test/resources/dev/cairn/cli/release-1.0");
  private static final Path PROBLEM = STORED.resolve("post.cairn");
  private static final Path PLAN = STORED.resolve("written/plan-1.json");
  private static final Path END_MODEL = STORED.resolve("written/model-1.xmi");

  @Test
  void theFilesAreAsReleased() throws IOException {
    CRC32 checksum = new CRC32();
    for (String name :
        List.of(
            "post.cairn",
            "post.vql",
            "post.ecore",
            "post.xmi",
            "written/plan-1.json",
            "written/result.json",
            "written/model-1.xmi")) {
      checksum.update(Files.readAllBytes(STORED.resolve(name)));
    }
    assertThat(checksum.getValue()).isEqualTo(2188250062L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"written/plan-1.json", "written/result.json"})
  void thePlanReplaysToTheSameCostAndModel(String plan, @TempDir Path folder) throws IOException {
    Path end = folder.resolve("end.xmi");
    JsonNode replayed =
        Outcome.of("replay", PROBLEM, STORED.resolve(plan), "--json", "--out", end).exits(0).json();
    assertHasAllOf(Outcome.parse(Files.readString(PLAN)), replayed, "");

    Problem problem = Problem.load(PROBLEM);
    assertThat(
            EcoreUtil.equals(
                problem.loadModel(end).getContents(), problem.loadModel(END_MODEL).getContents()))
        .as("the stored model equals:%n%s", Files.readString(end))
        .isTrue();
  }

  @Test
  void theProblemHasTheSameOptimum() {
    JsonNode result = Outcome.of("explore", PROBLEM, "--json").exits(0).json();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.at("/solutions/0/cost").asDouble()).isEqualTo(1 + 3 + 1.5 + 2.25);
  }

  @Test
  void theModelsGetTheSameVerdicts() {
    assertThat(
            Outcome.of("validate", PROBLEM, "--json").exits(1).json().findValuesAsText("message"))
        .containsExactlyInAnyOrder(
            "the parcel for Gy\u0151r is not on its way",
            "the parcel for Ayr \"North\" is not on its way");
    Outcome.of("validate", PROBLEM, "-m", END_MODEL).exits(0);
  }

  /** Later releases may add fields. */
  private static void assertHasAllOf(JsonNode stored, JsonNode actual, String path) {
    if (stored.isObject()) {
      stored.forEachEntry(
          (name, value) -> assertHasAllOf(value, actual.path(name), path + "/" + name));
    } else if (stored.isArray()) {
      assertThat(actual).as(path).hasSameSizeAs(stored);
      for (int i = 0; i < stored.size(); i++) {
        assertHasAllOf(stored.get(i), actual.get(i), path + "/" + i);
      }
    } else {
      assertThat(actual).as(path).isEqualTo(stored);
    }
  }
}
