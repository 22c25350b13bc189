package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewcomerSlipsTest {
  private static final String METAMODEL =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="p" nsURI="urn:p" nsPrefix="p">
        <eClassifiers xsi:type="ecore:EClass" name="Box">
          <eStructuralFeatures xsi:type="ecore:EReference" name="next" eType="%s"/>
        </eClassifiers>
      </ecore:EPackage>
      """;

  @TempDir Path folder;

  @Test
  void aStrayFileIsPutInItsPlace() {
    Outcome.of("river.cairn").refuses("Did you mean 'cairn explore river.cairn'?");
    Outcome.of("explore", "river.cairn", "start.xmi").refuses("Did you mean '-m start.xmi'?");
  }

  @Test
  void aBareTypeNameIsShownItsSpelling() throws IOException {
    explore("Box", "", "").refuses("'Box'", "#//Name");
  }

  @Test
  void aLinkByNameAsksForAnId() throws IOException {
    explore("#//Box", "next='a'", "").refuses("'a'", "Box has no attribute with iD=\"true\"");
  }

  @Test
  void onlyAnEmptyPlanAsksAboutTheGoals() throws IOException {
    assertThat(explore("#//Box", "", "").exits(0).out()).contains("missing or misspelt goal");
    assertThat(explore("#//Box", "", "goal tied: Box.next(_, _);").exits(0).out())
        .contains("1 step")
        .doesNotContain("misspelt");
  }

  private Outcome explore(String type, String links, String goal) throws IOException {
    Files.writeString(folder.resolve("p.ecore"), METAMODEL.formatted(type));
    Files.writeString(folder.resolve("p.xmi"), "<p:Box xmlns:p='urn:p' " + links + "/>");
    String problem = "import 'p.ecore' model 'p.xmi'; rule tie(b: Box) {} then { b.next = b; } ";
    return Outcome.of("explore", Files.writeString(folder.resolve("p.cairn"), problem + goal));
  }
}
