package dev.cairn.explore.internal.guidance.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  private static final int VARIABLES = 4;
  private static final int LARGEST = 4;

  @Test
  void findsWhatBruteForceFinds() {
    Random random = new Random(1);
    int feasible = 0;
    for (int round = 0; round < 10 * Integer.getInteger("cairn.problems", 100); round++) {
      double[] costs = random.ints(VARIABLES, 0, 6).mapToDouble(halves -> halves / 2.0).toArray();
      List<Logic<Inequality>> parts = new ArrayList<>();
      for (int i = 0; i < VARIABLES; i++) {
        parts.add(Inequality.atMost(VARIABLES, i, LARGEST));
        parts.add(
            random.nextBoolean()
                ? row(random)
                : Logic.any(List.of(row(random), Logic.all(List.of(row(random), row(random))))));
      }
      Logic<Inequality> program = Logic.all(parts);
      double best = bruteForce(program, costs, new double[VARIABLES], 0);
      Estimate estimate = new BranchAndBound(costs).minimize(program, () -> true);
      assertThat(estimate.bound()).as("%s", program).isEqualTo(best);
      if (Double.isFinite(best)) {
        feasible++;
        double[] vector = estimate.vector().longStream().asDoubleStream().toArray();
        assertThat(bruteForce(program, costs, vector, VARIABLES)).isEqualTo(best);
      }
    }
    assertThat(feasible).isGreaterThan(200);
  }

  @Test
  void largeFactorsNeverGiveABoundAboveAKnownSolution() {
    Random random = new Random(2);
    int reached = 0;
    for (int round = 0; round < 3000; round++) {
      long[] known = random.longs(VARIABLES, 0, LARGEST).toArray();
      double[] costs = random.ints(VARIABLES, 0, 6).asDoubleStream().toArray();
      List<Logic<Inequality>> parts = new ArrayList<>();
      for (int i = 0; i < VARIABLES; i++) {
        long[] factors =
            random
                .longs(VARIABLES, -9, 10)
                .map(digit -> digit * (1 + random.nextLong(1L << random.nextInt(24))))
                .toArray();
        long sum = IntStream.range(0, VARIABLES).mapToLong(j -> factors[j] * known[j]).sum();
        parts.add(Inequality.of(factors, sum));
        if (random.nextBoolean()) {
          parts.add(Inequality.of(Arrays.stream(factors).map(factor -> -factor).toArray(), -sum));
        }
      }
      double cost =
          IntStream.range(0, VARIABLES).mapToDouble(j -> costs[j] * (double) known[j]).sum();
      double bound = new BranchAndBound(costs).minimize(Logic.all(parts), () -> true).bound();
      assertThat(bound).as("%s", parts).isLessThanOrEqualTo(cost);
      reached += bound == cost ? 1 : 0;
    }
    assertThat(reached).isGreaterThan(1500);
  }

  @Test
  void claimsNoProofWhenItIsStopped() {
    Logic<Inequality> impossible =
        Logic.all(List.of(Inequality.atLeast(1, 0, 3), Inequality.atMost(1, 0, 2)));
    assertThat(new BranchAndBound(new double[] {1}).minimize(impossible, () -> false))
        .isEqualTo(Estimate.UNKNOWN);
  }

  private static Logic<Inequality> row(Random random) {
    return Inequality.of(random.longs(VARIABLES, -3, 4).toArray(), random.nextInt(9) - 3);
  }

  private static double bruteForce(
      Logic<Inequality> program, double[] costs, double[] point, int fixed) {
    if (fixed == VARIABLES) {
      return program.holds(row -> row.holdsAt(point))
          ? IntStream.range(0, VARIABLES).mapToDouble(i -> costs[i] * point[i]).sum()
          : Double.POSITIVE_INFINITY;
    }
    double best = Double.POSITIVE_INFINITY;
    for (point[fixed] = 0; point[fixed] <= LARGEST; point[fixed]++) {
      best = Math.min(best, bruteForce(program, costs, point, fixed + 1));
    }
    return best;
  }
}
