package dev.cairn.example.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.example.LiveModel;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Status;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class UpgradeTest {
  private static final Path FOLDER = LiveModel.EVACUATE.getParent().resolveSibling("upgrade");

  private final Problem problem = Problem.load(FOLDER.resolve("upgrade.cairn"));

  /** Each database takes four steps, each replica two, and each service one. */
  private static int leastSteps(int databases, int replicas, int services) {
    return 4 * databases + 2 * replicas + services;
  }

  @Test
  void fiveServicesAreProvedAndAgreeWithBreadthFirstSearch() {
    for (Algorithm algorithm : new Algorithm[] {Algorithm.AUTO, Algorithm.BFS}) {
      Result result =
          Explorer.of(problem)
              .strategy(algorithm)
              .explore(problem.loadModel(FOLDER.resolve("five.xmi")));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().length()).isEqualTo(leastSteps(2, 9, 5));
    }
  }

  @Test
  void twoHundredServicesTakeNoNeedlessStep() {
    Result result =
        Explorer.of(problem)
            .first(true)
            .maxStates(20_000)
            .explore(problem.loadModel(FOLDER.resolve("large.xmi")));
    assertThat(result.best().orElseThrow().length()).isEqualTo(leastSteps(50, 367, 200));
  }

  @Test
  void aDatabaseOfTwoServicesCannotStopIfOnlyOneMayBeDown() {
    Problem strict = Problem.loader().param("maxDown", 1).load(FOLDER.resolve("upgrade.cairn"));
    assertThat(Explorer.of(strict).explore(strict.loadModel(FOLDER.resolve("five.xmi"))).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
