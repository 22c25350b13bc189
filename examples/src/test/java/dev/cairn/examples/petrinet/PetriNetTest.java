package dev.cairn.examples.petrinet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.StateCount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PetriNetTest {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  private static final Problem PROBLEM =
      Problem.load(ROOT.resolve("examples/petrinet/petrinet.cairn"));

  @Tag("shared-data")
  @ParameterizedTest
  @CsvSource({
    "Philosophers-PT-000005, 243, 945",
    "FMS-PT-00002, 3444, 16311",
    "Dekker-PT-010, 6144, 171530",
    "GPPP-PT-C0001N0000000001, 10380, 42408",
    "CircularTrains-PT-024, 86515, 411680",
    "Kanban-PT-00005, 2546432, 24460016"
  })
  void contestNetsGiveTheirPublishedCounts(String net, long states, long activations) {
    StateCount count =
        count(PROBLEM.loadModel(ROOT.resolve("../shared/data/pnml/" + net + ".pnml")));
    assertThat(count.complete()).isTrue();
    assertThat(count.states()).isEqualTo(states);
    assertThat(count.activations()).isEqualTo(activations);
  }

  @Test
  void weightsAndInhibitorArcsAgreeWithTheTokenGame() {
    assertAgrees(PROBLEM.loadModel(PROBLEM.modelFile().orElseThrow()));
  }

  @Test
  void parallelArcsAddUp(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("parallel.pnml"),
            """
        <pnml><net id="n" type="ptnet">
          <place id="p"><initialMarking><text>5</text></initialMarking></place><transition id="t"/>
          <arc id="a" source="p" target="t"/><arc id="b" source="p" target="t"/>
        </net></pnml>
        """);
    // 5, 3 and 1 tokens.
    assertThat(count(PROBLEM.loadModel(file)).states()).isEqualTo(3);
  }

  @Test
  void generatedNetsAreLiveAndBounded() {
    for (int seed = 1; seed <= 25; seed++) {
      Resource net = NetGenerator.generate(metamodel(), 14, seed);
      assertThat(assertAgrees(net).isLive()).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void generatedNetsRepeatAndHaveThePapersShape() {
    EObject net = NetGenerator.generate(metamodel(), 3000, 7).getContents().get(0);
    assertThat(
            EcoreUtil.equals(net, NetGenerator.generate(metamodel(), 3000, 7).getContents().get(0)))
        .isTrue();
    assertThat(TokenGame.list(net, "places")).hasSize(3000);
    List<EObject> transitions = TokenGame.list(net, "transitions");
    assertThat(transitions).hasSizeBetween(2700, 3300);
    assertThat(transitions.stream().mapToInt(t -> t.eContents().size()).average().orElseThrow())
        .isBetween(3.0, 5.0);
  }

  private static TokenGame assertAgrees(Resource net) {
    TokenGame game = new TokenGame(net.getContents().get(0));
    StateCount count = count(net);
    assertThat(count.states()).isEqualTo(game.states());
    assertThat(count.activations()).isEqualTo(game.activations());
    return game;
  }

  private static StateCount count(Resource net) {
    return Explorer.of(PROBLEM).countStates(net);
  }

  private static EPackage metamodel() {
    return PROBLEM.internal().compiled().definition().metamodels().get(0);
  }
}
