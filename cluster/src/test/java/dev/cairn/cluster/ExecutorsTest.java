package dev.cairn.cluster;

import static dev.cairn.cluster.Outcome.CLOUD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two executors in processes of their own, which have nothing but Spark on their class path. */
@Tag("cluster")
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ExecutorsTest {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.jars",
          Standalone.APPLICATION.toString(),
          "spark.executor.cores",
          "1",
          "spark.executor.extraJavaOptions",
          Standalone.JVM_OPTIONS);

  /** Midway: each round makes about ten data sets, and a checkpoint is named after its number. */
  private static final int DATA_SETS_BEFORE_KILL = 100;

  private static Standalone cluster;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  static void startCluster(@TempDir Path home) throws IOException, InterruptedException {
    cluster = new Standalone(home);
    cluster.start();
    SETTINGS.forEach(System::setProperty);
  }

  @AfterAll
  static void endCluster() {
    SETTINGS.keySet().forEach(System::clearProperty);
    cluster.close();
  }

  @ParameterizedTest(name = "killing an executor: {0}")
  @ValueSource(booleans = {false, true})
  void countsTheCloudStates(boolean kills) throws Exception {
    List<Object> command = List.of("states", CLOUD, "--set=maxUnused=5", "--json");
    JsonNode count = run(command, kills).withoutStatistics(0);
    assertThat(count.get("states").asLong()).isEqualTo(24_400);
    assertThat(count).isEqualTo(Outcome.of(command).withoutStatistics(0));
  }

  @ParameterizedTest(name = "killing an executor: {0}")
  @ValueSource(booleans = {false, true})
  void findsTheShortestCloudPlan(boolean kills) throws Exception {
    Path out = folder.resolve("out");
    JsonNode result =
        run(
                List.of(
                    "explore",
                    CLOUD,
                    "--set=databases=0",
                    "--set=apps=1",
                    "--set=storages=1",
                    "--json",
                    "--out",
                    out),
                kills)
            .json(0);
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.at("/solutions/0/steps")).hasSize(14);
    assertThat(out.resolve("model-1.xmi")).content().contains("AppNode", "StorageNode");
  }

  @Test
  void sparkSubmitRunsAJavaActionFromTheClassPath() throws Exception {
    Path problem =
        Counters.write(
            folder,
            """
        import "counter.ecore"
        model "counter.xmi";
        rule grow(c: Counter) { Counter(c); } then java Grow;
        pattern seven(c: Counter) { Counter.value(c, 7); }
        goal done: find seven(_);
        """);
    Path out = folder.resolve("out");
    JsonNode result =
        cluster
            .submit("explore", problem, "--classpath", actionJar(), "--json", "--out", out)
            .json(0);
    assertThat(result.get("strategy").asText()).isEqualTo("bfs");
    assertThat(result.at("/solutions/0/steps")).hasSize(3);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  private Outcome run(List<Object> command, boolean kills) throws Exception {
    awaitExecutors(0, () -> true);
    Path checkpoints = Files.createDirectory(folder.resolve("checkpoints"));
    CompletableFuture<Outcome> run =
        CompletableFuture.supplyAsync(
            () -> Outcome.of(command, "--spark", cluster.url(), "--checkpoints", checkpoints));
    awaitExecutors(2, () -> !run.isDone());
    if (kills) {
      while (!run.isDone() && latestCheckpoint(checkpoints) < DATA_SETS_BEFORE_KILL) {
        Thread.sleep(10);
      }
      assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
      assertThat(run).as("the run when its executor is killed").isNotDone();
    }
    Outcome outcome = run.get();
    assertThat(checkpoints).isEmptyDirectory();
    return outcome;
  }

  private static void awaitExecutors(int count, BooleanSupplier mayCome)
      throws InterruptedException {
    while (cluster.executors().size() != count) {
      assertThat(mayCome.getAsBoolean()).as("%d executors come", count).isTrue();
      Thread.sleep(50);
    }
  }

  private static int latestCheckpoint(Path checkpoints) {
    return Stream.of(checkpoints.toFile().listFiles())
        .flatMap(session -> Stream.ofNullable(session.list()).flatMap(Stream::of))
        .filter(name -> name.startsWith("rdd-"))
        .mapToInt(name -> Integer.parseInt(name.substring("rdd-".length())))
        .max()
        .orElse(0);
  }

  private Path actionJar() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Grow.java"),
            """
        public class Grow implements dev.cairn.dse.rule.Action {
          public void apply(dev.cairn.matcher.Match match) {
            var counter = match.get("c", org.eclipse.emf.ecore.EObject.class);
            var value = counter.eClass().getEStructuralFeature("value");
            counter.eSet(value, 2 * (Integer) counter.eGet(value) + 1);
          }
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", Standalone.APPLICATION.toString(), source.toString()))
        .isZero();
    Path jar = folder.resolve("actions.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Grow.class"));
      Files.copy(folder.resolve("Grow.class"), out);
    }
    return jar;
  }
}
