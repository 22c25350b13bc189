package dev.cairn.example.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.StateCount;
import dev.cairn.explore.result.Status;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudInJavaTest {
  @ParameterizedTest
  @CsvSource({"2, 38, 182", "3, 398, 2638", "4, 3285, 27343"})
  void bothFormsHaveTheSameStates(int maxUnused, long states, long activations) {
    Problem declared = Problem.loader().param("maxUnused", maxUnused).load(LiveModel.CLOUD);
    CloudModel empty = CloudFactory.eINSTANCE.createCloudModel();
    StateCount inJava = Explorer.of(CloudInJava.problem(declared.patterns())).countStates(empty);
    assertThat(inJava.states()).isEqualTo(states);
    assertThat(inJava.activations()).isEqualTo(activations);
    assertThat(inJava.perDepth()).isEqualTo(Explorer.of(declared).countStates(empty).perDepth());
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 9", "3, 0, 13", "0, 1, 14"})
  void bothFormsHaveTheSameShortestPlans(int databases, int appsAndStorages, int length) {
    Problem declared =
        Problem.loader()
            .param("databases", databases)
            .param("apps", appsAndStorages)
            .param("storages", appsAndStorages)
            .load(LiveModel.CLOUD);
    for (Problem form : List.of(declared, CloudInJava.problem(declared.patterns()))) {
      Result result = Explorer.of(form).explore(CloudFactory.eINSTANCE.createCloudModel());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.best().orElseThrow().length()).isEqualTo(length);
    }
  }
}
