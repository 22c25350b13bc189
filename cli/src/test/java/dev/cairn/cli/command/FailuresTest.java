package dev.cairn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.console.Console;
import dev.cairn.dse.rule.SelfCheckException;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FailuresTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int report(Throwable failure) {
    return Failures.report(failure, new Console(OutputStream.nullOutputStream(), err, false))
        .number();
  }

  @Test
  void aFailedSelfCheckIsNoAnswer() {
    assertThat(report(new SelfCheckException("pattern p differs"))).isEqualTo(4);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("self-check failed: pattern p differs");
  }

  @Test
  void aBugHasNoStackTrace() {
    assertThat(report(new StackOverflowError())).isEqualTo(4);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("internal error", "cairn.trace")
        .doesNotContain("\tat ");
  }

  @Test
  void aFullHeapIsALimit() {
    assertThat(report(new OutOfMemoryError())).isEqualTo(3);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("-Xmx");
  }
}
