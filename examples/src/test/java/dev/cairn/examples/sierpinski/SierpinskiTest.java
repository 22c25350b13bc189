package dev.cairn.examples.sierpinski;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.dse.live.Transformation;
import dev.cairn.examples.dynamic.ByName;
import dev.cairn.examples.dynamic.CaseStudy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SierpinskiTest {
  private final CaseStudy study = CaseStudy.named("sierpinski");

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7})
  void hasTheClosedFormCountsAndTheShapeOfPascalsTriangle(int generations) {
    Problem problem = study.problem(Map.of("generations", generations));
    EObject gasket = problem.loadModel(problem.modelFile().orElseThrow()).getContents().get(0);
    long triangles = Math.round(Math.pow(3, generations));

    assertThat(Transformation.of(problem).run(gasket).steps()).isEqualTo((triangles - 1) / 2);
    List<EObject> vertices = gasket.eContents();
    assertThat((long) vertices.size()).isEqualTo(3 * (triangles + 1) / 2);
    assertThat(vertices.stream().mapToLong(vertex -> vertex.eCrossReferences().size()).sum())
        .isEqualTo(3 * triangles);
    assertThat(shapeOf(gasket))
        .isEqualTo(shapeOf(GasketGenerator.generate(study.metamodel(), generations)));
  }

  /** Lists the edges, with the vertices numbered in the order of a walk from the apex. */
  private static List<Integer> shapeOf(EObject gasket) {
    List<EObject> walk = new ArrayList<>(gasket.eContents().subList(0, 1));
    Map<EObject, Integer> numbers = new HashMap<>(Map.of(walk.get(0), 0));
    List<Integer> edges = new ArrayList<>();
    for (int i = 0; i < walk.size(); i++) {
      for (String edge : List.of("left", "right", "across")) {
        EObject next = ByName.target(walk.get(i), edge);
        if (next != null && numbers.putIfAbsent(next, walk.size()) == null) {
          walk.add(next);
        }
        edges.add(numbers.getOrDefault(next, -1));
      }
    }
    return edges;
  }
}
