package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.Change;
import dev.cairn.dse.rule.Action;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Corners of EMF in which a search could lose states, or invent them. */
class EmfCornersTest {
  private static final String METAMODEL =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="c" nsURI="urn:corners" nsPrefix="c">
        <eClassifiers xsi:type="ecore:EClass" name="Node">
          <eStructuralFeatures xsi:type="ecore:EReference" name="kids" upperBound="-1" eType="#//Node" containment="true"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="friend" eType="#//Node"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="done" eType="TYPE/EBoolean"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="level" unsettable="true" eType="TYPE/EInt"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="data" eType="TYPE/EByteArray"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="keys" upperBound="-1" eType="TYPE/EByteArray"/>
        </eClassifiers>
      </ecore:EPackage>
      """
          .replace("TYPE", "ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#/");

  @TempDir Path folder;
  private EPackage metamodel;
  private final ResourceSet files = new ResourceSetImpl();

  /** Flips the only byte, in a new array. */
  public static final class Flip implements Action {
    @Override
    public void apply(Match match) {
      EObject node = (EObject) match.values().get(0);
      byte[] old = (byte[]) node.eGet(node.eClass().getEStructuralFeature("data"));
      Items.set(node, "data", new byte[] {(byte) (1 - old[0])});
    }
  }

  /** Marks a node as done, but only once its level has been set. */
  public static final class Finish implements Action {
    @Override
    public void apply(Match match) {
      EObject node = (EObject) match.values().get(0);
      Items.set(node, "done", node.eIsSet(node.eClass().getEStructuralFeature("level")));
    }
  }

  @BeforeEach
  void loadMetamodel() throws IOException {
    metamodel = Models.loadMetamodel(Files.writeString(folder.resolve("c.ecore"), METAMODEL));
    files.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
    files
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xmi", new XMIResourceFactoryImpl());
  }

  private Path write(String name, String attributes, String content) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<c:Node xmlns:c=\"urn:corners\" xmlns:xmi=\"http://www.omg.org/XMI\" "
            + attributes
            + ">"
            + content
            + "</c:Node>");
  }

  private EObject root(String attributes, String content) throws IOException {
    return files
        .getResource(URI.createFileURI(write("main.xmi", attributes, content).toString()), true)
        .getContents()
        .get(0);
  }

  private Explorer explorer(String text) {
    return Explorer.of(
            Problem.loader()
                .metamodels(metamodel)
                .classLoader(getClass().getClassLoader())
                .parse(text))
        .maxStates(100);
  }

  @Test
  void aChildBehindAProxyIsPartOfItsObject() throws IOException {
    write("far.xmi", "xmi:id=\"far\"", "<kids/><friend href=\"main.xmi#/\"/>");
    EObject root = root("", "<kids href=\"far.xmi#far\"/><friend href=\"far.xmi#far\"/>");
    Plan plan =
        explorer(
                "rule finish(n: Node) { Node.done(n, false); } then { n.done = true; } goal all: neg Node.done(_, false); constraint linked: count Node.friend(_, _) == 2;")
            .explore(root)
            .best()
            .orElseThrow();
    assertThat(plan.steps())
        .extracting(step -> step.arguments().get("n"))
        .containsExactlyInAnyOrder("/", "far", "//@kids.0/@kids.0");
    assertThat(files.getResources()).hasSize(1);
    plan.toCommand(root).execute();
    EObject far = Items.list(root, "kids").get(0);
    assertThat(far.eGet(far.eClass().getEStructuralFeature("done"))).isEqualTo(true);
  }

  @Test
  void aChildThatCannotBeLoadedIsAnError() throws IOException {
    EObject root = root("", "<kids href=\"lost.xmi#/\"/>");
    assertThatThrownBy(() -> explorer("goal all: count Node(_) == 1;").explore(root))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lost.xmi");
  }

  @Test
  void aJavaActionSeesWhetherAFeatureIsSet() throws IOException {
    EObject root = root("", "<kids/><kids/>");
    String rules =
        """
    interchangeable Node;
    rule set(n: Node) { Node.done(n, false); } then { n.level = 0; }
    rule drop(n: Node) { Node.kids(_, n); } then { delete n; }
    goal g: Node.done(_, true);
    """;
    Explorer explorer =
        explorer(
                rules
                    + "rule finish(n: Node) { } then java dev.cairn.explore.EmfCornersTest.Finish;")
            .selfCheck(true);
    assertThat(explorer.strategy(Algorithm.BFS).explore(root).best().orElseThrow().length())
        .isEqualTo(2);
    // A node is unset, set or done; the root has up to two kids, in any order.
    assertThat(explorer.countStates(root).states()).isEqualTo(3 * (1 + 3 + 6));
    assertThat(explorer(rules).countStates(root).states()).isEqualTo(3);
  }

  @Test
  void arraysAreEqualByTheirContent() throws IOException {
    EObject root = root("data=\"00\"", "<keys>01</keys>");
    Explorer explorer =
        explorer(
                """
        rule flip(n: Node) { } then java dev.cairn.explore.EmfCornersTest.Flip;
        rule drop(n: Node) { } then { n.keys -= n.data; }
        goal g: neg Node.keys(_, _);
        """)
            .selfCheck(true);
    assertThat(explorer.countStates(root).states()).isEqualTo(4);
    assertThat(explorer.explore(root).best().orElseThrow().steps().get(0).changes())
        .extracting(Change::newValue)
        .containsExactly("01");
  }
}
