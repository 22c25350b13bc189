package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the API to its promise, which docs/library.md states. */
class PublicApiTest {
  private static final Path LIST = Path.of(System.getProperty("cairn.root"), "config", "api.txt");

  @Test
  void nothingPromisedIsGone() throws IOException {
    List<String> promised = Files.readAllLines(LIST);
    assertThat(promised).contains("dev.cairn.explore.Explorer: final class");
    assertThat(without(promised, PublicApi.signatures()))
        .as("Users may depend on these; bring them back")
        .isEmpty();
  }

  @Test
  void nothingIsPromisedByAccident() throws IOException {
    if (Boolean.getBoolean("api.add")) {
      SortedSet<String> lines = PublicApi.signatures();
      lines.addAll(Files.readAllLines(LIST));
      Files.writeString(LIST, String.join("\n", lines) + "\n");
    }
    assertThat(without(PublicApi.signatures(), Files.readAllLines(LIST)))
        .as("Hide these, or promise them for good: run this test with -Dapi.add=true")
        .isEmpty();
  }

  @Test
  void theApiShowsNoInternalType() {
    assertThat(PublicApi.signatures()).isNotEmpty().noneMatch(line -> line.contains(".internal."));
  }

  /** Any other library in a signature could never be replaced. */
  @Test
  void theApiShowsNoLibraryButEmf() {
    Pattern qualifiedName = Pattern.compile("\\w+(\\.\\w+)+");
    assertThat(
            PublicApi.signatures().stream()
                .flatMap(line -> qualifiedName.matcher(line).results())
                .map(MatchResult::group))
        .contains("org.eclipse.emf.ecore.EObject")
        .allMatch(name -> name.matches("(java|dev\\.cairn|org\\.eclipse\\.emf)\\..*"));
  }

  private static List<String> without(Collection<String> lines, Collection<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }
}
