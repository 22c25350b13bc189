package dev.cairn.examples.p2p;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Simulator;
import dev.cairn.explore.result.Simulation;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class PeerToPeerTest {
  private static final Problem PROBLEM =
      Problem.loader()
          .param("linkRate", "1")
          .load(Path.of(System.getProperty("cairn.root"), "examples/p2p/p2p.cairn"));

  @Test
  void theProbesMeasureTheGeneratedNetwork() {
    Simulation simulation = Simulator.of(PROBLEM).runs(1).until(0x1p-40).simulate(network(3));
    assertThat(simulation.runs().get(0).averages())
        .isEqualTo(Map.of("networkSize", 300.0, "connectedOverlayPairs", 3 * 10 * 10.0));
  }

  @Test
  void allRulesFireAndEveryMatcherGivesTheSameRun() {
    Simulator simulator = Simulator.of(PROBLEM).runs(1).maxSteps(300);
    Simulation checked = simulator.selfCheck(true).simulate(network(2));
    assertThat(checked.firings()).hasSize(7).doesNotContainValue(0L);
    for (MatcherBackend backend : MatcherBackend.values()) {
      assertThat(simulator.selfCheck(false).matcher(backend).simulate(network(2)).runs())
          .isEqualTo(checked.runs());
    }
  }

  @Test
  void theSampleHasOneDisconnectedClient() {
    Resource model = PROBLEM.loadModel(PROBLEM.modelFile().orElseThrow());
    try (QueryEngine engine = QueryEngine.on(model, PROBLEM.patterns())) {
      assertThat(engine.matches("disconnected"))
          .map(match -> EcoreUtil.getID(match.get("client", EObject.class)))
          .containsExactly("newcomer");
    }
  }

  private static Resource network(int groups) {
    return NetworkGenerator.generate(
        PROBLEM.internal().compiled().definition().metamodels().get(0), groups);
  }
}
