package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.NAMESPACES;
import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenModelsTest {
  private final Metamodels metamodels = new Metamodels();
  private SampleFiles files;

  @BeforeEach
  void loadMetamodel(@TempDir Path folder) {
    files = new SampleFiles(folder);
    metamodels.load(files.treeEcore());
    files.model("other.xmi", "<stones/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <children nme='a'/>                        | 11 | did you mean 'name'?
          <chidren/>                                 |  2 | did you mean 'children'?
          <children xsi:type='t:Nod'/>               | 23 | did you mean 'Node'?
          <shapes/>                                  |  1 | Shape is abstract
          <children size='big'/>                     | 11 | 'big' is not a valid EInt
          <children next='ghost'/>                   | 17 | ID or path 'ghost'
          <children next='//@children.7'/>           | 17 | unresolved link
          <children next='//@nope.x'/>               | 17 | unresolved link
          <children next='other.xmi#//@stones.0'/>   | 17 | is of class Stone
          <stones/><children next='//@stones.0'/>    | 20 | is of class Stone
          <stones/><children friends='//@stones.0'/> | 20 | is of class Stone
          <children xsi:type='t:Stone'/>             |  2 | is of class Stone
          <children javaClass='java.lang.Object'/>   | 11 | never loaded
          <children href='m.xmi#/'/>                 | 17 | cannot contain itself
          <children name=a/>                         | 16 | not well-formed
          """)
  void namesThePlaceAndTheCause(String content, int column, String cause) {
    assertThat(faultIn(files.model("m.xmi", content)))
        .hasMessageContainingAll("m.xmi:2:" + column + ": ", cause, content);
  }

  @Test
  void everyTruncationIsReported() {
    String whole = TextFiles.read(files.model("m.xmi", "<children name='a' next='a'/>")).strip();
    for (int length = 1; length < whole.length(); length++) {
      assertThat(faultIn(files.write("m.xmi", whole.substring(0, length))))
          .hasMessageContaining("truncated");
    }
  }

  @Test
  void wrongKindOfFileIsNamed() {
    assertThat(faultIn(files.write("m.xmi", "<c:Cloud xmlns:c='urn:cloud'/>")))
        .hasMessageContainingAll("m.xmi:1:19: unknown metamodel 'urn:cloud'", "known: urn:tree");
    assertThat(faultIn(files.write("m.xmi", "<html/>"))).hasMessageContaining("namespace");
    assertThat(faultIn(files.write("m.xmi", "{}"))).hasMessageContaining("not XML");
    assertThat(faultIn(files.write("m.xmi", ""))).hasMessageContaining("empty");
    assertThat(faultOf(() -> metamodels.load(files.model("m.xmi", ""))))
        .hasMessageContaining("not a metamodel");
  }

  @Test
  void refusesDeepNesting() {
    assertThat(faultIn(files.model("m.xmi", "<children>".repeat(50_000))))
        .hasMessageContaining("limit of 2000 levels");
  }

  @Test
  void neverOpensAUrl() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
      Resource linked =
          ModelFiles.load(files.model("m.xmi", "<next href='" + url + "#a'/>"), metamodels);
      EcoreUtil.resolveAll(linked.getResourceSet());
      assertThat(Models.warnings(linked))
          .singleElement()
          .asString()
          .contains("URLs are never opened");
      String located = " xmlns:u='" + url + "' xsi:schemaLocation='" + url + " " + url + "'";
      assertThat(faultIn(files.write("m.xmi", "<u:Node" + NAMESPACES + located + "/>")))
          .hasMessageContaining("unknown metamodel");
      assertThat(faultIn(files.write("m.xmi", "<!DOCTYPE a SYSTEM '" + url + "'><a/>")))
          .hasMessageContaining("DOCTYPE is not allowed");
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  @Test
  void damagedFilesLoadOrAreReported() {
    String model =
        TextFiles.read(
            files.model(
                "m.xmi",
                "<children name='a' size='1' friends='b //@children.0' boss='b'/><children name='b'>"
                    + "<next href='other.xmi#/'/><stones xsi:type='t:Stone' xmi:id='s'/></children>"));
    String ecore = TextFiles.read(files.treeEcore());
    Random random = new Random(1);
    int reported = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder text = new StringBuilder(round % 2 == 0 ? model : ecore);
      int from = random.nextInt(text.length() - 12);
      int to = random.nextInt(text.length() - 12);
      text.replace(to, to + random.nextInt(8), text.substring(from, from + random.nextInt(4)));
      try {
        Path file = Files.writeString(files.folder().resolve("damaged.xmi"), text);
        assertThat(round % 2 == 0 ? ModelFiles.load(file, metamodels) : new Metamodels().load(file))
            .isNotNull();
      } catch (InputException expected) {
        reported++;
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(reported).isGreaterThan(300);
  }

  private InputException faultIn(Path model) {
    return faultOf(() -> ModelFiles.load(model, metamodels));
  }
}
