package dev.cairn.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the fuzzer's seeds and findings. A file named refused-* must be, and no other. */
class CorpusTest {
  @ParameterizedTest
  @EnumSource
  void replaysTheCorpus(Target target, @TempDir Path folder) throws IOException {
    Samples samples = Samples.in(folder);
    String[] names = target.corpus().toFile().list((parent, name) -> !name.equals("bare.cairn"));
    assertThat(names).isNotEmpty();
    for (String name : names) {
      assertThat(target.accepts(Files.readAllBytes(target.corpus().resolve(name)), samples))
          .as(name)
          .isEqualTo(!name.startsWith("refused-"));
    }
  }
}
