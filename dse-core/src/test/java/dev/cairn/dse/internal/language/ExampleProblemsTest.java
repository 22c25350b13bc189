package dev.cairn.dse.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.language.names.LanguageOptions;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleProblemsTest {
  private static CompiledProblem compile(String file) {
    return ProblemCompiler.compile(
        Path.of(System.getProperty("cairn.root"), file), LanguageOptions.of());
  }

  @ParameterizedTest
  @CsvSource({
    "cloud-example/problems/cloud/cloud.cairn, 6, 3, 2, 11",
    "cloud-example/problems/maintenance/maintenance.cairn, 4, 2, 4, 14",
    "examples/graphs/graphs.cairn, 1, 0, 0, 1"
  })
  void compileWithoutWarnings(String file, int rules, int goals, int constraints, int patterns) {
    CompiledProblem problem = compile(file);
    assertThat(problem.patterns().warnings()).isEmpty();
    assertThat(problem.definition().rules()).hasSize(rules);
    assertThat(problem.definition().goals()).hasSize(goals);
    assertThat(problem.definition().constraints()).hasSize(constraints);
    assertThat(problem.definition().patterns()).hasSize(patterns);
    assertThat(problem.definition().model()).exists();
  }
}
