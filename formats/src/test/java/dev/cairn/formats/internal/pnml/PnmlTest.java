package dev.cairn.formats.internal.pnml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PnmlTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("cairn.root"), "examples/petrinet");
  private static final EPackage METAMODEL = Models.loadMetamodel(EXAMPLE.resolve("petrinet.ecore"));

  @TempDir Path folder;

  @Test
  void flattensPagesAndFollowsReferences() throws IOException {
    Net net =
        PnmlReader.read(
            net(
                """
        <arc id="a" source="r2" target="rt"><arctype><text>inhibitor</text></arctype></arc>
        <page id="inner"><referencePlace id="r2" ref="r1"/><referencePlace id="r1" ref="p"/>
          <transition id="t"><name><text> Go </text></name></transition></page>
        <referenceTransition id="rt" ref="t"/>
        <toolspecific tool="x"><place id="hidden"/></toolspecific>
        <place id="q"/><place id="p"><initialMarking><text>4000000000</text></initialMarking></place>
        <arc id="b" source="t" target="q"><inscription><value>Default,2</value></inscription></arc>
        """));
    assertThat(net.places())
        .containsExactly(new Net.Place("q", null, 0), new Net.Place("p", null, 4_000_000_000L));
    assertThat(net.transitions())
        .containsExactly(
            new Net.Transition(
                "t",
                "Go",
                List.of(
                    new Net.Arc(Net.Role.INHIBITOR, 1, 1), new Net.Arc(Net.Role.OUTPUT, 0, 2))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.pnml", "copy.xmi"})
  void aSavedNetLoadsTheSame(String name) throws IOException {
    Path awkward =
        net(
            """
        <place id="arc"><name><text>&lt;a&gt; &amp; "é"</text></name></place><transition id="net"/>
        <place id="a place"/><arc source="net" target="arc"/><arc source="a place" target="net"/>
        """);
    for (Path file : List.of(EXAMPLE.resolve("bakery.pnml"), awkward)) {
      Resource model = Models.load(file, METAMODEL);
      Models.save(model, folder.resolve(name));
      assertThat(
              EcoreUtil.equals(
                  model.getContents(), Models.load(folder.resolve(name), METAMODEL).getContents()))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <place/> | 1 | has no 'id'
      <place id='t'/> | 8 | used twice
      <arc source='p' target='x'/> | 17 | the id 'x'
      <arc source='p' target='p'/> | 17 | two places
      <arc source='t' target='p' type='inhibitor'/> | 6 | starts at a place
      <arc source='p' target='t'><type value='reset'/></arc> | 1 | type 'reset'
      <arc source='p' target='t'><inscription><text>0</text></inscription></arc> | 28 | at least 1
      <place id='q'><initialMarking><text>-1</text></initialMarking></place> | 15 | is '-1'
      <place id='q'><capacity><value>2</value></capacity></place> | 15 | <capacity>
      <referencePlace id='r' ref='r'/> | 24 | circle
      <referencePlace id='r' ref='t'/> | 24 | leads to a transition
      """)
  void faultsHaveTheirPlace(String content, int column, String reason) throws IOException {
    Path file = net("<place id='p'/><transition id='t'/>\n" + content);
    assertThatThrownBy(() -> Models.load(file, METAMODEL))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":3:" + column + ":")
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <pnml><net type='http://www.pnml.org/version-2009/grammar/symmetricnet'/></pnml> | type 'symmetricnet'
      <pnml><net type='ptnet'/><net type='ptnet'/></pnml> | holds 2 nets
      <pnml/> | holds 0 nets
      <html/> | expected <pnml>
      <!DOCTYPE pnml [<!ENTITY a 'b'>]><pnml/> | a DOCTYPE is not allowed
      <pnml><net type='ptnet'> | truncated
      """)
  void otherFilesAreRefused(String text, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("other.pnml"), text);
    assertThatThrownBy(() -> Models.load(file, METAMODEL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void onlyThePetriNetMetamodelWillDo() {
    assertThatThrownBy(() -> Models.load(EXAMPLE.resolve("bakery.pnml")))
        .hasMessageContaining("needs the metamodel");
    assertThatThrownBy(() -> Models.save(METAMODEL.eResource(), folder.resolve("x.pnml")))
        .hasMessageContaining("name an .xmi file");
  }

  private Path net(String content) throws IOException {
    return Files.writeString(
        folder.resolve("net.pnml"),
        "<pnml><net id='n' type='ptnet'><page id='top'>\n" + content + "</page></net></pnml>");
  }
}
