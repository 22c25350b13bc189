package dev.cairn.formats.internal.pnml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.SourceText;
import dev.cairn.matcher.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void flattensPagesAndFollowsReferences() throws IOException {
    Net net =
        read(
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <inputArc source='p' target='t' inscription='[0,inf)' weight='2'/> | INPUT 2
      <arc source='p' target='t' type='timed' inscription='[0,inf)' weight='3'><arcpath id='0'/></arc> | INPUT 3
      <arc source='t' target='p' type='normal' inscription='1' weight='4'/> | OUTPUT 4
      <transition id='u' distribution='constant' value='1.0' weight='1.0' firingMode='Oldest'/><arc source='p' target='t'/> | INPUT 1
      <inhibitorArc source='p' target='t' weight='2'/> | INHIBITOR 2
      <arc source='p' target='t' type='tapnInhibitor'/> | INHIBITOR 1
      <arc source='p' target='t'><inscription><value>Red,0,Blue,5</value></inscription></arc> | INPUT 5
      <arc source='p' target='t'><inscription/><tagged><value>false</value></tagged></arc> | INPUT 1
      <arc source='p' target='t'><name><text>1</text></name><arctype><text>normal</text></arctype></arc> | INPUT 1
      """)
  void readsTheArcsOfEachTool(String arc, String expected) throws IOException {
    Net.Arc read =
        read(net("<place id='p'/><transition id='t'/>" + arc)).transitions().get(0).arcs().get(0);

    assertThat(read.role() + " " + read.weight()).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <transportArc source='p' transition='t' target='p'/> | <transportArc>
      <inputArc source='p' target='t' inscription='[2,5]'/> | inscription is '[2,5]'
      <inputArc source='t' target='p'/> | <inputArc> runs the wrong way
      <place id='q' invariant='&lt;= 3'/> | 'invariant' of <place>
      <transition id='u' urgent='true'/> | 'urgent' of <transition>
      <transition id='u'><priority><value>2</value></priority></transition> | <priority> differs
      <transition id='u'><timed><value>true</value></timed></transition> | <timed> differs
      <place id='q'><initialMarking><value>Red,1,Blue,1</value></initialMarking></place> | second colour
      <transition id='u'><delay><interval><cn>1</cn></interval></delay></transition> | <delay>
      <arc source='p' target='t'><type value='test'/></arc> | type 'test'
      <transition id='u'><type><text>XOR</text></type></transition> | <type> with 'XOR'
      <arc source='p' target='t'><type><text>biflow</text></type></arc> | type 'biflow'
      <transition id='u' guard='x &gt; 1'/> | 'guard' of <transition>
      <transition id='u'><writeVariable>x</writeVariable></transition> | <writeVariable>
      <place id='q'><initialMarking><structure/></initialMarking></place> | <structure>
      <place id='q' initialMarking='1'><initialMarking><text>2</text></initialMarking></place> | two values
      <page id='x'><net><place id='q'/></net></page> | no transition has its id
      <arc source='p' target='t' value='2'/> | 'value' of <arc>
      <module id='m'/> | <module>
      """)
  void whatCouldChangeTheNetIsRefusedByName(String content, String reason) throws IOException {
    Path file = net("<place id='p'/><transition id='t'/>" + content);

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void whatPlaysNoPartIsToldOf() throws IOException {
    read(
        net(
            "<transition id='t'><rate><value>2.5</value></rate><toolspecific tool='odd'/></transition><finalmarkings><marking/></finalmarkings>"));

    assertThat(String.join("\n", warnings)).contains("<rate>", "'odd'", "<finalmarkings>");
  }

  @Test
  void aNetInAnXmlFileIsSavedWithIdsThatAreXmlNames() throws IOException {
    Path xml = Files.move(net("<place id='1 a'/><place id='_1_a'/>"), folder.resolve("pipe.xml"));
    Path saved = folder.resolve("saved.xml");

    Models.save(Models.load(xml, METAMODEL), saved);

    assertThat(
            Pattern.compile("<place id=\"([^\"]*)")
                .matcher(Files.readString(saved))
                .results()
                .map(id -> id.group(1)))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[A-Za-z_][\\w.-]*"));
    assertThat(read(saved).places()).extracting(Net.Place::id).containsExactly("1 a", "_1_a");
  }

  @Test
  void onlyThePetriNetMetamodelWillDo() {
    assertThatThrownBy(() -> Models.load(EXAMPLE.resolve("bakery.pnml")))
        .hasMessageContaining("needs the metamodel");
    assertThatThrownBy(() -> Models.save(METAMODEL.eResource(), folder.resolve("x.pnml")))
        .hasMessageContaining("name an .xmi file");
  }

  private Net read(Path file) {
    return PnmlReader.read(
        new SourceText(file.toString(), TextFiles.readXml(file)),
        (position, reason) -> warnings.add(reason));
  }

  private Path net(String content) throws IOException {
    return Files.writeString(
        folder.resolve("net.pnml"),
        "<pnml><net id='n' type='ptnet'><page id='top'>\n" + content + "</page></net></pnml>");
  }
}
