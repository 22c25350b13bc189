package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The back end changes nothing that an exploration finds. */
class MatcherChoiceTest {
  private static final String ACYCLIC =
      "rule link(a: Node, b: Node) { a != b; neg Node.next(a, b); neg Node.next+(b, a); } then { a.next += b; }";

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "TREE"})
  void findsTheSamePlansAfterAsManyStates(MatcherBackend backend) {
    for (Examples.Case example :
        List.of(
            Examples.cloud("databases=0 apps=1"), Examples.of(Examples.MAINTENANCE, "small.xmi"))) {
      Result expected =
          example.explore(explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(3000));
      Result actual =
          example.explore(
              explorer -> explorer.strategy(Algorithm.GREEDY).maxStates(3000).matcher(backend));
      assertThat(actual.solutions()).isNotEmpty().hasToString(expected.solutions().toString());
      assertThat(actual.statistics().states()).isEqualTo(expected.statistics().states());
    }
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void countsTheSameStatesUnderTheSelfCheck(MatcherBackend backend) {
    Examples.Case graphs = Examples.graph(3, ACYCLIC);
    assertThat(graphs.count(explorer -> explorer.matcher(backend).selfCheck(true)).states())
        .isGreaterThan(1)
        .isEqualTo(graphs.count().states());
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aRuleAsksAboutALongChainWithoutAllItsPairs(MatcherBackend backend) {
    Examples.Case chain = Examples.graph(1, ACYCLIC);
    EObject graph = chain.model().getContents().get(0);
    EObject last = graph.eContents().get(0);
    List<EObject> nodes = new ArrayList<>(List.of(last));
    while (nodes.size() < 100_000) {
      EObject node = EcoreUtil.create(last.eClass());
      last.eSet(last.eClass().getEStructuralFeature("next"), List.of(node));
      nodes.add(node);
      last = node;
    }
    graph.eSet(graph.eClass().getEStructuralFeature("nodes"), nodes);
    RuleMatches links =
        Spaces.forSearch(
                chain.problem().internal().fittedTo(chain.model()),
                chain.model(),
                NetworkOptions.DEFAULT.with(backend))
            .matches(0);
    long candidates = links.countCandidates();
    assertThat(links.candidate(nodes.size() - 1L)).as("first to last").isNotNull();
    assertThat(links.candidate(candidates - nodes.size())).as("last to first").isNull();
  }
}
