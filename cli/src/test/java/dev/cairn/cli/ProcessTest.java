package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest extends YardFiles {
  private static final String ENDLESS = "--set=most=2000000000";

  private final List<Process> started = new CopyOnWriteArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void outputDependsOnNeitherHashesNorLocale() throws Exception {
    Path maintenance = ROOT.resolve("cloud-example/problems/maintenance/maintenance.cairn");
    edit("yard.xmi", "t2", "t\u00e9\u0131");
    String odd =
        "-XX:+UnlockExperimentalVMOptions -XX:hashCode=3 -Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9";
    for (Object[] command :
        List.of(
            new Object[] {"explore", CLOUD, "--solutions=2", "--json"},
            new Object[] {"explore", maintenance, "--strategy=PRIORITY", "--max-states=150"},
            new Object[] {"query", problem})) {
      String here = Outcome.of(command).out();
      assertThat(here).isNotEmpty();
      assertThat(withoutTimes(finish(start(odd, command)).out())).isEqualTo(withoutTimes(here));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalEndsTheRunWithTheBestSoFar(String signal) throws Exception {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "kill -" + signal + " $$").start().waitFor() != 0,
        "the signal is ignored here");
    addToProblem("maximize total: sum find level(_, #);");
    Process process =
        start(
            "-Dcairn.progress=true",
            "explore",
            problem,
            ENDLESS,
            "--strategy=bfs",
            "--json",
            "--out",
            out);
    awaitText(process, "best");
    send(signal, process);
    JsonNode result = finish(process).exits(0).json();
    assertThat(result.get("stoppedBy").asText()).isEqualTo("interrupt");
    assertThat(result.at("/statistics/states").asLong()).isPositive();
    assertThat(Outcome.parse(read("out/plan-1.json"))).isEqualTo(result.at("/solutions/0"));
  }

  @Test
  void aSecondSignalKills() throws Exception {
    addToProblem("rule hang(y: Yard) { Yard(y); } then java " + Hang.class.getName() + ";");
    Process process =
        start("-Xmx64m", "states", problem, "--classpath", ROOT.resolve("cli/target/test-classes"));
    awaitText(process, "hanging");
    do {
      send("TERM", process);
    } while (!process.waitFor(300, TimeUnit.MILLISECONDS));
    assertThat(finish(process).exits(130).out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"explore", "states"})
  void aNearlyFullHeapEndsTheRunWithStatistics(String command) throws Exception {
    // With more tanks the space is shallow, so the heap fills sooner.
    edit("yard.xmi", "</yard:Yard>", "<tanks/>".repeat(4) + "</yard:Yard>");
    Process process =
        start(
            "-Xmx16m",
            command,
            problem,
            ENDLESS,
            "--set=wanted=2000000000",
            "--json",
            command.equals("explore") ? "--strategy=bfs" : "--seed=1");
    JsonNode result = finish(process).exits(3).json();
    assertThat(result.get("stoppedBy").asText()).isEqualTo("memory");
    assertThat(result.at("/statistics/firings").asLong()).isGreaterThan(1000);
  }

  @Test
  void aKillLeavesTheOldFileWhole() throws Exception {
    Path graph = write("space.dot", "old");
    Process process = start("-Dcairn.progress=true", "states", problem, ENDLESS, "--export", graph);
    awaitText(process, "states");
    process.destroyForcibly().waitFor();
    assertThat(graph).hasContent("old");
  }

  @Test
  void aKillWhileFilesAreWrittenLeavesTheEarlierRun() throws Exception {
    String earlier = run("explore", "--json", "--out", out).exits(0).out();
    List<String> names = List.of(out.toFile().list());
    Process process =
        start(
            "-Xmx256m",
            "explore",
            problem,
            "--set=most=900",
            "--solutions=3000",
            "--strategy=bfs",
            "--json",
            "--out",
            out);
    while (process.isAlive() && out.toFile().list().length < names.size() + 10) {
      Thread.sleep(5);
    }
    process.destroyForcibly().waitFor();
    assertThat(out.toFile().list((parent, name) -> !name.endsWith(".tmp")))
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(read("out/result.json")).isEqualTo(earlier);
    run("explore", "--out", out).exits(0);
    assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void aPlanThatFillsTheHeapIsStillReported() throws Exception {
    write(
        "yard.cairn",
        """
      import "yard.ecore"
      model "yard.xmi";
      rule fill(tank: Tank) { Tank.name(tank, "t2"); } then { tank.level += 1; }
      goal full: Tank.level(_, 100000);
      """);
    Outcome outcome = finish(start("-Xmx64m", "explore", problem, "--strategy=bfs")).exits(0);
    assertThat(outcome.out())
        .contains("Status: optimal", "100,000 steps, cost 100000", "100000. fill(tank=t2)");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Process process = start("-Xmx64m", "query", problem);
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private Process start(String flags, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private static void awaitText(Process process, String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text) < 0) {
      int next = process.getErrorStream().read();
      assertThat(next).as("the process ended after: %s", seen).isNotNegative();
      seen.append((char) next);
    }
  }

  private static void send(String signal, Process process) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
  }

  private static Outcome finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\"millis\": \\d+| in [\\d.]+ m?s", "");
  }
}
