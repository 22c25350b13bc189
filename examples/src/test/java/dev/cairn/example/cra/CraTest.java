package dev.cairn.example.cra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CraTest {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  private static final Path LIBRARY = ROOT.resolve("examples/cra/library.xmi");
  private static final double ROUNDING = 1e-9;

  private final Problem problem = Problem.load(LIBRARY.resolveSibling("cra.cairn"));

  @ParameterizedTest
  @EnumSource(names = {"BFS", "HILL", "ANNEAL", "NSGA2"})
  void reachesTheBestOfAllPartitions(Algorithm algorithm, @TempDir Path folder) throws Exception {
    assertThat(solve(LIBRARY, algorithm, 25_000, folder))
        .isCloseTo(Design.read(LIBRARY).bestIndex(new ArrayList<>(), 0), within(ROUNDING));
  }

  /** A is the known optimum; the others are the best published models. */
  @Tag("shared-data")
  @ParameterizedTest
  @CsvSource({
    "A, 5000, 3",
    "B, 20000, 4",
    "C, 400000, 4.019",
    "D, 30000, 8.183",
    "E, 30000, 17.238"
  })
  void matchesThePublishedModels(String input, long moves, double published, @TempDir Path folder)
      throws Exception {
    assertThat(solve(contestFile(input), Algorithm.ANNEAL, moves, folder))
        .isGreaterThan(published - ROUNDING);
  }

  @Tag("shared-data")
  @Test
  void givesAValidModelForAThousandFeatures(@TempDir Path folder) throws Exception {
    assertThat(solve(contestFile("G"), Algorithm.ANNEAL, 60_000, folder)).isFinite();
  }

  private static Path contestFile(String input) {
    return ROOT.resolve("../shared/data/cra/TTC_InputRDG_" + input + ".xmi");
  }

  /** Checks the written model against the contest's rules, and returns its index. */
  private double solve(Path input, Algorithm algorithm, long moves, Path folder) throws Exception {
    Resource model = problem.loadModel(input);
    Plan plan =
        Explorer.of(problem)
            .strategy(algorithm)
            .maxStates(moves)
            .explore(model)
            .best()
            .orElseThrow();
    Path output = folder.resolve("model.xmi");
    Models.save(plan.applyToCopy(model), output);

    Design design = Design.read(output);
    int features = Design.read(input).features().size();
    assertThat(design.partition()).noneMatch(List::isEmpty);
    assertThat(design.partition().stream().flatMap(List::stream).sorted().toList())
        .isEqualTo(IntStream.range(0, features).boxed().toList());
    assertThat(design.classNames()).doesNotHaveDuplicates().doesNotContain("");
    assertThat(plan.length()).isEqualTo(features);
    double index = design.index(design.partition());
    assertThat(plan.objectives().get("craIndex")).isCloseTo(index, within(ROUNDING));
    return index;
  }
}
