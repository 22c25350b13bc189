package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No file makes Cairn open a URL or run a class. */
class InertFilesTest extends YardFiles {
  private static final AtomicBoolean MARKER_RAN = new AtomicBoolean();
  private static final String ECORE = "http://www.eclipse.org/emf/2002/Ecore";
  private static final String MARKER = InertFilesTest.class.getName() + "$Marker";

  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private String url;

  /** Has the constructor with which EMF would read a value. */
  public record Marker(String text) {
    static {
      MARKER_RAN.set(true);
    }
  }

  @BeforeEach
  void listen() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x.ecore";
  }

  @AfterEach
  void nothingWasOpenedOrRun() {
    server.stop(0);
    assertThat(requests).hasValue(0);
    assertThat(MARKER_RAN).isFalse();
  }

  @Test
  void classesAndDelegatesInAMetamodelAreOnlyText() throws IOException {
    String delegates =
        Stream.of(
                "settingDelegates",
                "invocationDelegates",
                "validationDelegates",
                "conversionDelegates")
            .map(kind -> "<details key='" + kind + "' value='" + url + " " + MARKER + "'/>")
            .collect(
                Collectors.joining("", "<eAnnotations source='" + ECORE + "'>", "</eAnnotations>"));
    String named = " instanceClassName='" + MARKER + "'";
    String annotation = "<eAnnotations source='" + url + "'/>";
    edit(
        "yard.ecore",
        "nsPrefix=\"yard\">",
        "nsPrefix='yard'>"
            + delegates
            + "<eClassifiers xsi:type='ecore:EDataType' name='Tag'"
            + named
            + ">"
            + annotation
            + "</eClassifiers>");
    edit("yard.ecore", "name=\"Fluid\"", "name='Fluid'" + named);
    edit(
        "yard.ecore",
        "name=\"Tank\">",
        "name='Tank' instanceTypeName='"
            + MARKER
            + "'>"
            + "<eStructuralFeatures xsi:type='ecore:EAttribute' name='tag' eType='#//Tag' defaultValueLiteral='a'>"
            + annotation
            + "</eStructuralFeatures>");
    edit("yard.xmi", "name=\"t2\"", "name='t2' tag='b'");
    run("explore", "--out", out).exits(0);
    assertThat(read("out/model-1.xmi")).contains("tag=\"b\"");
  }

  @Test
  void aModelThatIsAMetamodelLoadsNoClass() throws IOException {
    edit(
        "yard.ecore",
        "</ecore:EPackage>",
        "<eClassifiers xsi:type='ecore:EDataType' name='Tag' instanceClassName='"
            + MARKER
            + "'/></ecore:EPackage>");
    edit("yard.ecore", "eType=\"#//Fluid\"", "eType='#//Tag' defaultValueLiteral='a'");
    Path meta =
        write(
            "meta.cairn",
            "import \""
                + ECORE
                + "\" rule rename(a: EAttribute) { EAttribute.name(a, \"fluid\"); } then { a.name = \"tag\"; } goal done: EAttribute.name(_, \"tag\");");
    Outcome.of("explore", meta, "-m", folder.resolve("yard.ecore"), "--out", out).exits(0);
    assertThat(read("out/model-1.xmi")).contains(MARKER);
  }

  @Test
  void aValueCannotNameAClass() throws IOException {
    edit("yard.ecore", "#//EDouble", "#//EJavaClass");
    edit("yard.xmi", "0.1", MARKER);
    run("query").refuses("never loaded");
  }

  @Test
  void linksToUrlsStayUnresolved() throws IOException {
    String sound = read("yard.ecore");
    for (String link :
        List.of(url + "#//A", "jar:" + url + "!/a.ecore#//A", "archive:" + url + "!/a#//A")) {
      write("yard.ecore", sound.replace("name=\"Tank\"", "name='Tank' eSuperTypes='" + link + "'"));
      assertThat(run("query").exits(0).err()).contains("URLs are never opened");
    }
    write("yard.ecore", sound);
    // With a second file, the search's copy of the model is a resource set, which could load more.
    write("other.xmi", read("yard.xmi"));
    edit(
        "yard.xmi",
        "<tanks name=\"t2\"/>",
        "<tanks name='t2' feeds='other.xmi#t2 " + url + "#a'/>");
    assertThat(run("explore", "--self-check").exits(0).err()).contains("URLs are never opened");
    write("yard.cairn", "import \"" + url + "\"");
    run("query").refuses("no metamodel has the nsURI");
  }

  @Test
  void entitiesAreRefused() throws IOException {
    String entity = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + url + "'>]><a>&e;</a>";
    Outcome.of(
            "query",
            ROOT.resolve("examples/petrinet/petrinet.cairn"),
            "-m",
            write("net.pnml", entity))
        .refuses("DOCTYPE");
    write("yard.ecore", entity);
    run("query").refuses("DOCTYPE");
  }
}
