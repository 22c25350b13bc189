package dev.cairn.dse.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FormatTest {
  @Test
  void spreadsheetsFindNoFormula() {
    Csv table =
        new Csv().row(List.of("=1+1", "+a", "-a", "@a", " =a", "\t=a", "a;=b", "a=b", -1.5));
    assertThat(table).hasToString("'=1+1,'+a,'-a,'@a, '=a,\\t=a,\"a;'=b\",a=b,-1.5\r\n");
  }

  @Test
  void cellsKeepTheirCommasAndQuotes() {
    assertThat(new Csv().row(List.of("a,b", "say \"x\"", "")))
        .hasToString("\"a,b\",\"say \"\"x\"\"\",\r\n");
  }

  @Test
  void onlyExactWholeNumbersLoseTheirPoint() {
    assertThat(
            DoubleStream.of(9, -0.0, 2.5, 1e300).mapToObj(value -> Texts.number(value).toString()))
        .containsExactly("9", "0", "2.5", "1.0E300");
  }

  @Test
  void infinityIsValidJson() {
    assertThat(new Json().with("gap", Texts.number(Double.POSITIVE_INFINITY)))
        .hasToString("{\n  \"gap\": \"Infinity\"\n}\n");
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(Texts.oneLine("a\n\033[2J\u00e9")).isEqualTo("a\\n\\u001b[2J\u00e9");
  }

  @Test
  void countsAreGrouped() {
    assertThat(LongStream.of(1, 999, 1000, 1234567).mapToObj(count -> Texts.counted(count, "step")))
        .containsExactly("1 step", "999 steps", "1,000 steps", "1,234,567 steps");
  }
}
