package dev.cairn.benchmarks.railway;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A warmed-up JVM of one tool, which runs a {@link Trial} whenever it is asked to. */
final class TrialProcess implements AutoCloseable {
  private static final List<String> JVM_OPTIONS =
      List.of("-Xms6g", "-Xmx6g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch");

  private final Tool tool;
  private final Process process;
  private final BufferedReader answers;

  TrialProcess(Tool tool, Path example) throws IOException {
    this.tool = tool;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_OPTIONS);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Trial.class.getName()));
    command.addAll(List.of(tool.name(), example.toString()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  Figures measure(int objects) throws IOException {
    process.getOutputStream().write((objects + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    String line = answers.readLine();
    if (line == null) {
      throw new IllegalStateException(tool + " failed on " + objects + " objects");
    }
    return Figures.parse(line);
  }

  @Override
  public void close() {
    process.destroy();
  }
}
