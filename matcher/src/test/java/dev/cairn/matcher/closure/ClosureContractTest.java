package dev.cairn.matcher.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the API promises besides right answers. */
class ClosureContractTest {
  @ParameterizedTest
  @EnumSource(ClosureAlgorithm.class)
  void badVerticesAreRefusedAndChangeNothing(ClosureAlgorithm algorithm) {
    IncrementalClosure closure = algorithm.create();
    assertThatThrownBy(() -> closure.insertEdges(new int[] {0, 1}, new int[] {1, -2}))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("-2 is not a vertex");
    assertThatThrownBy(() -> closure.insertEdges(new int[] {0, 1}, new int[] {1}))
        .hasMessageContaining("2 sources but 1 targets");
    assertThatThrownBy(() -> closure.reaches(-1, 0)).isInstanceOf(IllegalArgumentException.class);
    assertThat(closure.reaches(0, 1)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(ClosureAlgorithm.class)
  void enumerationsMayNestButNotChangeTheGraph(ClosureAlgorithm algorithm) {
    IncrementalClosure closure = algorithm.create();
    closure.insertEdges(new int[] {0, 1, 2}, new int[] {1, 2, 3});
    List<String> paths = new ArrayList<>();
    closure.forEachTarget(0, via -> closure.forEachTarget(via, end -> paths.add(via + ">" + end)));
    assertThat(paths).containsExactlyInAnyOrder("1>2", "1>3", "2>3");

    assertThatThrownBy(() -> closure.forEachPair(closure::deleteEdge))
        .isInstanceOf(IllegalStateException.class);
    closure.deleteEdge(1, 2);
    assertThat(closure.reaches(0, 1)).isTrue();
    assertThat(closure.reaches(0, 3)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(ClosureAlgorithm.class)
  void listenerMayNotUseTheClosure(ClosureAlgorithm algorithm) {
    IncrementalClosure closure = algorithm.create();
    closure.watchAll();
    closure.listen((source, target, appeared) -> closure.reaches(source, target));
    assertThatThrownBy(() -> closure.insertEdge(0, 1)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> closure.reaches(0, 1)).hasMessageContaining("has thrown");
  }

  @Test
  void countingSurvivesMorePathsThanALongHolds() {
    IncrementalClosure closure = ClosureAlgorithm.COUNTING.create();
    int diamonds = 70;
    for (int top = 0; top < 3 * diamonds; top += 3) {
      closure.insertEdges(
          new int[] {top, top, top + 1, top + 2}, new int[] {top + 1, top + 2, top + 3, top + 3});
    }
    closure.deleteEdge(0, 1);
    assertThat(closure.reaches(0, 3 * diamonds)).isTrue();
    closure.deleteEdge(0, 2);
    assertThat(closure.reaches(0, 3 * diamonds)).isFalse();
  }
}
