package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("cairn.root"), "examples");
  private static final Path QUEUE = EXAMPLES.resolve("queue/mm1.cairn");

  @Test
  void theFilesAgreeWithTheJson(@TempDir Path folder) throws IOException {
    Outcome outcome =
        Outcome.of("simulate", QUEUE, "--runs", 4, "--until", 512, "--json", "--out", folder)
            .exits(0);
    JsonNode queue = outcome.json().at("/probes/queue");
    assertThat(outcome.json().get("runs").asInt()).isEqualTo(4);
    assertThat(queue.get("mean").asDouble())
        .isStrictlyBetween(queue.get("low").asDouble(), queue.get("high").asDouble());
    assertThat(folder.resolve("result.json")).hasContent(outcome.out());
    assertThat(meanOfQueue(folder.resolve("runs.csv"), 4))
        .isCloseTo(queue.get("mean").asDouble(), within(1e-9));
    assertThat(meanOfQueue(folder.resolve("series.csv"), 256))
        .isCloseTo(queue.get("mean").asDouble(), within(1e-9));
    assertThat(folder.resolve("report.html")).content().contains("\"mean\":" + queue.get("mean"));
  }

  @Test
  void oneRunHasNoInterval() {
    assertThat(
            Outcome.of("simulate", QUEUE, "--runs", 1, "--json")
                .json()
                .at("/probes/busy/low")
                .isNull())
        .isTrue();
    assertThat(Outcome.of("simulate", QUEUE, "--runs", 1).exits(0).out())
        .contains("an interval needs more runs", "1 run with 10,000 steps");
  }

  @Test
  void aDeadlockIsAnAnswerAndATimeoutIsNone() {
    assertThat(Outcome.of("simulate", QUEUE, "--set", "arrivalRate=0", "--until", 5).exits(0).out())
        .contains("queue  0  (95% interval 0 to 0)", "30 runs ended at a deadlock");
    assertThat(Outcome.of("simulate", QUEUE, "--timeout", "0s").exits(3).out())
        .contains("No run finished", "--timeout");
  }

  @Test
  void refusesBadNumbers() {
    Outcome.of("simulate", QUEUE, "--until", "30s").refuses("--until", "without a unit");
    Outcome.of("simulate", QUEUE, "--runs", 0).refuses("--runs");
    Outcome.of("simulate", QUEUE, "--set", "arrivalRate=-1")
        .refuses("arrivals.cairn:10:", "rate >= 0");
  }

  @Test
  void readsPnmlWithNoFlag() {
    Outcome outcome =
        Outcome.of(
            "simulate",
            EXAMPLES.resolve("petrinet/petrinet.cairn"),
            "--runs",
            2,
            "--max-steps",
            50,
            "--json");
    assertThat(outcome.exits(0).json().at("/firings/fire").asInt()).isEqualTo(100);
  }

  private static double meanOfQueue(Path csv, int rows) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines).hasSize(rows + 1);
    int column = List.of(lines.get(0).split(",")).indexOf("queue");
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
        .average()
        .orElseThrow();
  }
}
