package dev.cairn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertersTest {
  @ParameterizedTest
  @CsvSource({
    "500ms,PT0.5S",
    "30s,PT30S",
    "2m,PT2M",
    "2min,PT2M",
    "1h,PT1H",
    "1.5s,PT1.5S",
    "1h30m,PT1H30M",
    "7,PT7S"
  })
  void readsTimes(String text, Duration expected) {
    assertThat(new Converters.Time().convert(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "1x", "x1s", "1s2", "1,5s"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> new Converters.Time().convert(text))
        .hasMessageContaining("is not a time");
  }
}
