package dev.cairn.cluster.session;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/**
 * Starts Spark contexts. The user's own {@code spark.*} properties win over the defaults here, but
 * for the serializer.
 */
final class Contexts {
  private static final String STANDALONE = "spark://";
  private static final String ON_THIS_MACHINE = "local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+";
  private static final int CONNECT_MILLIS = 10_000;

  private Contexts() {}

  static JavaSparkContext start(String master) {
    if (master.startsWith(STANDALONE)) {
      requireReachable(master);
    }
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            // Kryo cannot write records, and states travel in byte arrays, on which it would gain
            // nothing.
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.app.name", "cairn")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.master.rest.enabled", "false")
            .setIfMissing("spark.checkpoint.compress", "true")
            .setIfMissing("spark.locality.wait", "0");
    if (master.matches(ON_THIS_MACHINE)) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    try {
      JavaSparkContext context = new JavaSparkContext(conf);
      if (!context.isLocal() && !conf.contains("spark.submit.deployMode")) {
        Stream.of(JavaSparkContext.jarOfClass(Contexts.class)).forEach(context::addJar);
      }
      return context;
    } catch (Exception refused) {
      // Scala throws checked exceptions without declaring them.
      throw new InputException(
          Position.of(master),
          "cannot start Spark: "
              + Session.firstLine(refused)
              + "; a master URL looks like spark://HOST:7077 or local[*]",
          refused);
    }
  }

  /** Spark itself would try for a minute, and then fail without saying why. */
  private static void requireReachable(String master) {
    String failure = "";
    for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        java.net.URI uri = new java.net.URI(STANDALONE + address);
        if (uri.getHost() == null || uri.getPort() < 0) {
          throw new URISyntaxException(address, "a host and a port are needed");
        }
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MILLIS);
        return;
      } catch (IOException | URISyntaxException | IllegalArgumentException e) {
        failure = String.valueOf(e.getMessage());
      }
    }
    throw new InputException(
        Position.of(master),
        "cannot reach the Spark master ("
            + failure
            + "); check the URL, spark://HOST:PORT, and that the master runs");
  }
}
