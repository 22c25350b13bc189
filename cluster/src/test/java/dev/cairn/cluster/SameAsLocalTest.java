package dev.cairn.cluster;

import static dev.cairn.cluster.Outcome.CLOUD;
import static dev.cairn.cluster.Outcome.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cairn.cli.console.Console;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spark within this process, against the same command without Spark. */
@Tag("cluster")
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SameAsLocalTest {
  private static final List<String> SPARK = List.of("--spark", "local[2]");

  /** A counter, on which long jumps cost more than the short ones that they replace. */
  private static final String JUMPS =
      """
      import "counter.ecore"
      model "counter.xmi";
      param target = 6;
      rule step(c: Counter) cost 1 { Counter(c); } then { c.value += 1; }
      rule hop(c: Counter) cost 2.5 { Counter(c); } then { c.value += 2; }
      rule leap(c: Counter) cost 9 { Counter(c); } then { c.value += 5; }
      pattern value(c: Counter, v) { Counter.value(c, v); }
      constraint small: sum find value(_, #) <= 7;
      goal far: sum find value(_, #) >= target;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"--seed=1, 0", "--max-depth=4, 3", "--max-depth=0, 3"})
  void countsTheSame(String option, int code) {
    List<Object> command = List.of("states", CLOUD, "--set=maxUnused=2", "--json", option);
    Path checkpoints = folder.resolve("shared folder");
    assertThat(Outcome.of(command, SPARK, "--checkpoints", checkpoints).withoutStatistics(code))
        .isEqualTo(Outcome.of(command).withoutStatistics(code));
    assertThat(checkpoints).isEmptyDirectory();
  }

  @Test
  void worksWhereKryoIsSetAndTheDriverTakesSmallResults() throws IOException {
    Map<String, String> settings =
        Map.of(
            "spark.serializer",
            "org.apache.spark.serializer.KryoSerializer",
            "spark.driver.maxResultSize",
            "200k");
    Path problem = Counters.write(folder, JUMPS + "probe height: sum find value(_, #);");
    settings.forEach(System::setProperty);
    try {
      for (String strategy : List.of("--strategy=bfs", "--strategy=greedy")) {
        assertThat(
                Outcome.of("explore", problem, strategy, "--json", SPARK)
                    .json(0)
                    .at("/solutions/0/cost")
                    .asInt())
            .isEqualTo(6);
      }
      List<Object> simulation =
          List.of("simulate", problem, "--runs=300", "--max-steps=3", "--json");
      assertThat(Outcome.of(simulation, SPARK).json(0).get("probes"))
          .isNotEmpty()
          .isEqualTo(Outcome.of(simulation).json(0).get("probes"));
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
  }

  @Test
  void executorsFindTheFilesThatTheDriverSearchedFor() throws IOException {
    Map<String, String> files =
        Map.of(
            "space/deep/base/.project", "<name>org.base</name>",
            "space/deep/base/base.emf",
                "package base; class Cap { id attr String name; attr int most; }",
            "space/count.emf",
                "package count; import \"platform:/plugin/org.base/base.emf\"; class Counter { attr int value; ref base.Cap[*] caps; }",
            "space/deep/base/more.yaml", "{eClass: Cap, name: b, most: 2}",
            "lib/caps.json", "{\"eClass\": \"Cap\", \"name\": \"a\", \"most\": 4}",
            "job/m.yaml",
                "{eClass: Counter, caps: ['pathmap://L/caps.json#a', '../org.base/more.yaml#b']}",
            "job/p.cairn",
                "import \"count\" model \"m.yaml\"; rule up(c: Counter) { Counter(c); n == sum Counter.caps.most(c, #); check(c.value < n); } then { c.value += 1; }");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    List<Object> command =
        List.of(
            "states",
            folder.resolve("job/p.cairn"),
            "--workspace",
            folder.resolve("space"),
            "--map=pathmap://L/=" + folder.resolve("lib"),
            "--json");

    assertThat(Outcome.of(command, SPARK).json(0).get("states").asInt()).isEqualTo(7);
  }

  @Test
  void stopsAtTheLimitOnStates() {
    List<Object> command = List.of("states", CLOUD, "--max-states=20", "--json");
    assertThat(Outcome.of(command, SPARK).json(3).get("perDepth"))
        .isEqualTo(Outcome.of(command).json(3).get("perDepth"));
  }

  @ParameterizedTest
  @CsvSource({
    "--solutions=2, 0",
    "--max-depth=2, 0",
    "--max-depth=4, 0",
    "--max-depth=1, 3",
    "--set=target=0, 0"
  })
  void findsTheCheapestPlans(String option, int code) throws IOException {
    List<Object> command =
        List.of("explore", Counters.write(folder, JUMPS), "--strategy=bfs", "--json", option);
    JsonNode there = Outcome.of(command, SPARK).json(code);
    JsonNode here = Outcome.of(command).json(code);
    for (String field : List.of("status", "stoppedBy", "cost")) {
      assertThat(there.findValues(field)).isEqualTo(here.findValues(field));
    }
  }

  @Test
  void postponesDearNodesWithoutLosingThem() throws IOException {
    Path problem =
        Counters.write(
            folder,
            """
        import "counter.ecore"
        model "counter.xmi";
        pattern digit(d) { d == 0; } or { d == 1; } or { d == 2; } or { d == 3; } or { d == 4; } or { d == 5; }
        rule spread(c: Counter, a, b, d, e) cost 50 + a + b + d + e {
          Counter.value(c, 0); find digit(a); find digit(b); find digit(d); find digit(e);
        } then { c.value = 10 + a + 6 * b + 36 * d + 216 * e; }
        rule creep(c: Counter) { Counter.value(c, v); check(v < 3); } then { c.value += 1; }
        rule finish(c: Counter) { Counter.value(c, 1305); } then { c.value = 2000; }
        pattern done(c: Counter) { Counter.value(c, 2000); }
        goal finished: find done(_);
        """);
    JsonNode result = Outcome.of("explore", problem, "--json", SPARK).json(0);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.at("/solutions/0/cost").asDouble()).isEqualTo(50 + 4 * 5 + 1);
  }

  @Test
  void explainsAnInfeasibleProblem() {
    List<Object> command =
        List.of("explore", CLOUD, "--set=maxUnused=1", "--strategy=bfs", "--json");
    assertThat(explanation(Outcome.of(command, SPARK)))
        .anyMatch(line -> line.contains("fewUnusedNodes blocked"))
        .isEqualTo(explanation(Outcome.of(command)));
  }

  /** Leaves out the examples, which depend on the way taken to each state. */
  private static List<String> explanation(Outcome outcome) {
    return outcome
        .json(1)
        .at("/explanation/text")
        .asText()
        .lines()
        .filter(line -> !line.contains(" gives "))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"states, --seed=1", "explore, --strategy=random"})
  void reportsAFailingAction(String name, String option) throws IOException {
    Path problem = Counters.write(folder, JUMPS.replace("c.value += 5", "c.value = 5 / c.value"));
    List<Object> command = List.of(name, problem, option);
    Outcome there = Outcome.of(command, SPARK);
    assertThat(there.err()).contains("the action of leap");
    assertThat(there).isEqualTo(Outcome.of(command));
  }

  @Test
  void mergesAPortfolioAsThreadsDo() throws IOException {
    Path problem = Counters.write(folder, JUMPS + "maximize high: sum find value(_, #);");
    for (String strategy : List.of("auto", "greedy", "anneal", "nsga2")) {
      List<Object> command =
          List.of(
              "explore",
              problem,
              "--strategy",
              strategy,
              "--max-states=2000",
              "--threads=2",
              "--json");
      JsonNode there = Outcome.of(command, SPARK).json(0);
      JsonNode here = Outcome.of(command).json(0);
      assertThat(there.at("/solutions/0/objectives"))
          .as(strategy)
          .isNotEmpty()
          .isEqualTo(here.at("/solutions/0/objectives"));
      assertThat(there.get("status")).as(strategy).isEqualTo(here.get("status"));
    }
  }

  @Test
  void simulatesTheSameFigures() {
    List<Object> command =
        List.of(
            "simulate",
            ROOT.resolve("examples/queue/mm1.cairn"),
            "--runs=9",
            "--until=200",
            "--json");
    assertThat(Outcome.of(command, SPARK).withoutStatistics(0))
        .isEqualTo(Outcome.of(command).withoutStatistics(0));
  }

  @Test
  void aTimeoutEndsAnEndlessCount() {
    JsonNode count =
        Outcome.of("states", CLOUD, "--set=maxUnused=1000", "--timeout=1s", "--json", SPARK)
            .json(3);
    assertThat(count.get("stoppedBy").asText()).isEqualTo("timeout");
  }

  @Test
  void anInterruptKeepsWhatAPortfolioHasFound() throws IOException {
    Path problem =
        Counters.write(
            folder,
            JUMPS.replace("<= 7", "<= 2000000000").replace("= 6", "= 0")
                + "maximize high: sum find value(_, #);");
    Object[] command = {"explore", problem, "--strategy=anneal", "--timeout=1h", "--json", SPARK};
    JsonNode result =
        Outcome.of(
                console -> CompletableFuture.runAsync(() -> interruptOnceSearching(console)),
                command)
            .json(0);
    assertThat(result.get("stoppedBy").asText()).isEqualTo("interrupt");
    assertThat(result.get("solutions")).isNotEmpty();
  }

  @Test
  void refusesWhatCannotRunThere() throws IOException {
    assertRefused(
        Outcome.of("explore", CLOUD, "--strategy=dfs", SPARK), "'dfs' cannot run on a cluster");
    assertRefused(
        Outcome.of("states", CLOUD, "--export", folder.resolve("a.dot"), SPARK), "--export");
    assertRefused(Outcome.of("states", CLOUD, "--spark=nonsense"), "a master URL looks like");
    assertRefused(
        Outcome.of(
            "states", CLOUD, "--checkpoints", Files.createFile(folder.resolve("file")), SPARK),
        "cannot write checkpoints");
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      assertRefused(
          Outcome.of("states", CLOUD, "--spark=spark://127.0.0.1:" + deaf.getLocalPort()),
          "cannot reach the Spark master");
    }
  }

  private static void interruptOnceSearching(Console console) {
    while (Thread.getAllStackTraces().values().stream()
        .flatMap(Stream::of)
        .noneMatch(frame -> frame.getClassName().endsWith(".Walker"))) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    console.interrupt();
  }

  private static void assertRefused(Outcome outcome, String message) {
    assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.code()).isEqualTo(2);
  }
}
