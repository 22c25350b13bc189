package dev.cairn.examples.mutex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.dse.live.Transformation;
import dev.cairn.examples.dynamic.ByName;
import dev.cairn.examples.dynamic.CaseStudy;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.StateCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutexTest {
  private final CaseStudy study = CaseStudy.named("mutex");

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 1000})
  void theTokenGoesRoundOnceInRingOrder(int size) {
    Problem problem = study.problem(Map.of("processes", size));
    EObject ring = problem.loadModel(problem.modelFile().orElseThrow()).getContents().get(0);
    List<EObject> holders = new ArrayList<>();
    ring.eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification event) {
                super.notifyChanged(event);
                if (event.getFeature() instanceof EReference link
                    && link.getName().equals("heldBy")
                    && event.getNewValue() instanceof EObject holder) {
                  holders.add(holder);
                }
              }
            });

    Transformation.Summary summary = Transformation.of(problem).run(ring);

    assertThat(summary.steps()).isEqualTo(5L * size - 1);
    assertThat(summary.skipped()).isZero();
    assertThat(holders).hasSize(size).doesNotHaveDuplicates();
    for (int i = 0; i < size; i++) {
      assertThat(ByName.target(holders.get(i), "next")).isSameAs(holders.get((i + 1) % size));
    }
  }

  /**
   * The token starts anywhere. Its owner is idle, asking, holding or done, and each process after
   * it has asked or not. A state that broke exclusion would be missing from the count.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void everyOrderOfStepsKeepsExclusion(int size) {
    StateCount count =
        Explorer.of(study.problem(Map.of("processes", size)))
            .countStates(RingGenerator.generate(study.metamodel(), size));
    assertThat(count.states()).isEqualTo(1 + size * (4 * ((1L << size) - 1) + 1));
    assertThat(count.deadlocks()).isEqualTo(size);
  }
}
