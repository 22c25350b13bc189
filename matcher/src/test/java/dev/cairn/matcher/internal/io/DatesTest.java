package dev.cairn.matcher.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.TimeZone;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  private final TimeZone usual = TimeZone.getDefault();
  private final Metamodels metamodels = new Metamodels();
  private SampleFiles files;

  @BeforeEach
  void moveEast(@TempDir Path folder) {
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
    files = new SampleFiles(folder);
    metamodels.load(
        files.ecore(
            "tree",
            SampleFiles.type(
                "Node",
                "",
                SampleFiles.attribute(
                    "due", SampleFiles.ECORE + "EDate", "defaultValueLiteral='2001-02-03'"),
                SampleFiles.reference(
                    "children", "#//Node", "upperBound='-1' containment='true'"))));
  }

  @AfterEach
  void moveBack() {
    TimeZone.setDefault(usual);
  }

  @ParameterizedTest
  @CsvSource({
    "2030-01-31, 2030-01-31T00:00:00.000",
    "2030-01-31T08:30, 2030-01-31T08:30:00.000",
    "2030-01-31T08:30:15.25, 2030-01-31T08:30:15.250",
    "2030-01-31T08:30:15Z, 2030-01-31T08:30:15.000",
    "2030-01-31T08:30:15+02:00, 2030-01-31T06:30:15.000",
    "2030-01-31T08:30:15.007-0130, 2030-01-31T10:00:15.007"
  })
  void readsAndWritesTheSameInAnyZone(String written, String inUtc, @TempDir Path output) {
    Resource model = load("<children due='" + written + "'/>");

    assertThat(dueOf(model.getEObject("//@children.0"))).isEqualTo(Instant.parse(inUtc + "Z"));
    Path saved = output.resolve("saved.xmi");
    ModelFiles.save(model, saved);
    assertThat(saved).content().contains("due=\"" + inUtc + "+0000\"");
  }

  @Test
  void aDefaultIsInUtc() {
    assertThat(dueOf(load("").getEObject("/"))).isEqualTo("2001-02-03T00:00:00Z");
  }

  @Test
  void refusesAZoneThatItCannotRead() {
    assertThat(SampleFiles.faultOf(() -> load("<children due='2030-01-31T08:30 local'/>")))
        .hasMessageContaining("due");
  }

  private Resource load(String content) {
    return ModelFiles.load(files.model("m.xmi", content), metamodels);
  }

  private static Instant dueOf(EObject node) {
    return ((Date) SampleFiles.get(node, "due")).toInstant();
  }
}
