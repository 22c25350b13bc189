package dev.cairn.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Spark master and a worker for two executors, each a process of its own, on loopback. */
final class Standalone implements AutoCloseable {
  static final Path TARGET = Outcome.ROOT.resolve("cluster/target");
  static final Path APPLICATION = TARGET.resolve("cairn-spark.jar");

  /** Short-lived JVMs start faster with the quick compiler alone. */
  static final String JVM_OPTIONS = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

  private static final String LOOPBACK = "127.0.0.1";

  private final Path home;
  private final int port;
  private final List<Process> started = new ArrayList<>();

  /** Lays out a Spark installation in the folder. */
  Standalone(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String jar :
        Files.readString(TARGET.resolve("spark-classpath.txt")).strip().split(File.pathSeparator)) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  String url() {
    return "spark://" + LOOPBACK + ":" + port;
  }

  void start() throws IOException, InterruptedException {
    List<String> local = List.of("--host", LOOPBACK, "--webui-port", "0");
    java("master", "org.apache.spark.deploy.master.Master", local, "--port", port);
    java(
        "worker",
        "org.apache.spark.deploy.worker.Worker",
        local,
        "--cores",
        2,
        "--memory",
        "2g",
        url());
    while (!read("worker.err").contains("Successfully registered")) {
      assertThat(started)
          .as("%s%s", read("master.err"), read("worker.err"))
          .allMatch(Process::isAlive);
      Thread.sleep(100);
    }
  }

  /** Returns the executors that this cluster's worker has started. */
  List<ProcessHandle> executors() {
    return started
        .get(1)
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  Outcome submit(Object... arguments) throws IOException, InterruptedException {
    int code =
        java(
                "submit",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url(),
                "--conf",
                "spark.executor.extraJavaOptions=" + JVM_OPTIONS,
                APPLICATION,
                Outcome.words(arguments))
            .waitFor();
    return new Outcome(code, read("submit.out"), read("submit.err"));
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private Process java(String name, Object... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Outcome.words(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    List.of(JVM_OPTIONS.split(" ")),
                    "-Xmx1g",
                    "@" + Outcome.ROOT.resolve("cluster/src/main/jvm.options"),
                    "-Dspark.ui.enabled=false",
                    "-Dspark.master.rest.enabled=false",
                    "-cp",
                    home.resolve("jars/*"),
                    Outcome.words(arguments)))
            .redirectOutput(home.resolve(name + ".out").toFile())
            .redirectError(home.resolve(name + ".err").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                home.resolve("local").toString()));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private String read(String log) throws IOException {
    return Files.readString(home.resolve(log));
  }
}
