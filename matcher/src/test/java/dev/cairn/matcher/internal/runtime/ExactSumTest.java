package dev.cairn.matcher.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  @Test
  void roundsTheTrueSumOfWhatIsLeft() {
    Random random = new Random(1);
    ExactSum sum = new ExactSum();
    List<Double> terms = new ArrayList<>();
    for (int round = 0; round < 5000; round++) {
      if (terms.size() > random.nextInt(8)) {
        sum.change(terms.remove(random.nextInt(terms.size())), -1);
      } else {
        double term =
            random.nextInt(50) == 0
                ? 1e307
                : Math.scalb(
                    random.nextBoolean() ? random.nextGaussian() : 1, random.nextInt(120) - 60);
        terms.add(term);
        sum.change(term, 1);
      }
      assertThat(sum.value())
          .isEqualTo(
              terms.stream()
                  .map(BigDecimal::new)
                  .reduce(BigDecimal.ZERO, BigDecimal::add)
                  .doubleValue());
    }
  }

  @Test
  void recoversFromInfinityAndNan() {
    ExactSum sum = new ExactSum();
    sum.change(0.1, 1);
    sum.change(Double.POSITIVE_INFINITY, 1);
    assertThat(sum.value()).isInfinite();
    sum.change(Double.NaN, 1);
    assertThat(sum.value()).isNaN();
    sum.change(Double.POSITIVE_INFINITY, -1);
    sum.change(Double.NaN, -1);
    assertThat(sum.value()).isEqualTo(0.1);
  }
}
