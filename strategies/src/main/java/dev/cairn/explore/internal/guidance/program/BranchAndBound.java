package dev.cairn.explore.internal.guidance.program;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a cost over natural numbers. It branches on alternatives as it does on fractions, so
 * they need no "big M", and it takes the least bound first, so it can stop at any time with a
 * proved one.
 */
public final class BranchAndBound {
  private static final int MOST_RELAXATIONS = 200;

  /** Costs are rounded down to this many binary digits, so that bounds can be rounded up. */
  private static final int COST_DIGITS = 12;

  /** Up to here, a double holds a bound times the unit exactly. */
  private static final long HIGHEST_BOUND = 1L << (53 - COST_DIGITS);

  /** The point is the optimum of the rows, once they are solved; the choices are still open. */
  private record Branch(
      List<Inequality> rows,
      List<Logic<Inequality>> choices,
      long bound,
      double @Nullable [] point,
      int number) {}

  private final long[] weights;
  private final double unit;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Branch::bound).thenComparingInt(branch -> -branch.number()));
  private int branches;
  private long relaxations;

  /** Takes the cost of each variable, finite and never negative. */
  public BranchAndBound(double[] costs) {
    double grain =
        Math.scalb(1.0, Math.getExponent(Arrays.stream(costs).max().orElse(0)) + 1 - COST_DIGITS);
    long[] grains = Arrays.stream(costs).mapToLong(cost -> (long) (cost / grain)).toArray();
    long divisor = Inequality.commonDivisor(grains);
    weights = Arrays.stream(grains).map(count -> count / divisor).toArray();
    unit = grain * (double) divisor;
  }

  /** Returns the number of linear programs solved so far. */
  public long relaxations() {
    return relaxations;
  }

  public Estimate minimize(Logic<Inequality> program, BooleanSupplier mayGoOn) {
    long mostRelaxations = relaxations + MOST_RELAXATIONS;
    open.clear();
    branches = 0;
    narrow(new Branch(List.of(), List.of(), 0, null, 0), program);
    while (!open.isEmpty()) {
      Branch branch = open.remove();
      double bound = Math.min(Double.MAX_VALUE, (double) branch.bound() * unit);
      double[] point = branch.point();
      if (point == null) {
        if (relaxations == mostRelaxations || !mayGoOn.getAsBoolean() || !relax(branch)) {
          return new Estimate(bound, null);
        }
      } else if (!split(branch, point)) {
        return new Estimate(
            bound, LongList.of(Arrays.stream(point).mapToLong(Math::round).toArray()));
      }
    }
    return new Estimate(Double.POSITIVE_INFINITY, null);
  }

  /** Tells whether the solver gave an answer that can be used. */
  private boolean relax(Branch branch) {
    relaxations++;
    Simplex.Answer answer = Simplex.minimize(weights, branch.rows());
    if (answer.verdict() == Simplex.Verdict.INFEASIBLE) {
      return Certificates.provesInfeasible(weights.length, branch.rows());
    }
    double[] point = answer.point();
    if (answer.verdict() == Simplex.Verdict.FAILED
        || !branch.rows().stream().allMatch(row -> row.holdsAt(point))) {
      return false;
    }
    double claimed =
        IntStream.range(0, weights.length).mapToDouble(i -> (double) weights[i] * point[i]).sum();
    long proved =
        claimed > (double) branch.bound() + Inequality.TOLERANCE
            ? Math.min(HIGHEST_BOUND, Certificates.lowerBound(weights, branch.rows()))
            : 0;
    open.add(
        new Branch(
            branch.rows(),
            branch.choices(),
            Math.max(proved, branch.bound()),
            point,
            branch.number()));
    return true;
  }

  /** Replaces the branch by ones that exclude the point, unless that is a solution. */
  private boolean split(Branch branch, double[] point) {
    Optional<Logic<Inequality>> unmet =
        branch.choices().stream()
            .filter(choice -> !choice.holds(row -> row.holdsAt(point)))
            .findFirst()
            .or(() -> rounding(point));
    unmet.ifPresent(
        choice -> {
          List<Logic<Inequality>> others =
              branch.choices().stream().filter(other -> other != choice).toList();
          Branch rest = new Branch(branch.rows(), others, branch.bound(), null, branch.number());
          choice.parts().forEach(alternative -> narrow(rest, alternative));
        });
    return unmet.isPresent();
  }

  private static Optional<Logic<Inequality>> rounding(double[] point) {
    for (int i = 0; i < point.length; i++) {
      if (Math.abs(point[i] - Math.rint(point[i])) > Inequality.TOLERANCE) {
        long below = (long) Math.floor(point[i]);
        return Optional.of(
            new Logic.AnyOf<>(
                List.of(
                    Inequality.atMost(point.length, i, below),
                    Inequality.atLeast(point.length, i, below + 1))));
      }
    }
    return Optional.empty();
  }

  private void narrow(Branch parent, Logic<Inequality> condition) {
    Branch branch =
        new Branch(
            new ArrayList<>(parent.rows()),
            new ArrayList<>(parent.choices()),
            parent.bound(),
            null,
            ++branches);
    add(condition, branch);
    if (branch.choices().stream().noneMatch(choice -> choice.parts().isEmpty())) {
      open.add(branch);
    }
  }

  private static void add(Logic<Inequality> condition, Branch branch) {
    if (condition instanceof Logic.Leaf<Inequality> leaf) {
      branch.rows().add(leaf.condition());
    } else if (condition instanceof Logic.AnyOf) {
      branch.choices().add(condition);
    } else {
      condition.parts().forEach(part -> add(part, branch));
    }
  }
}
