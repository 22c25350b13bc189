package dev.cairn.explore.internal.estimate;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.need.NeedGraph;
import dev.cairn.explore.internal.need.Reasons;
import dev.cairn.explore.internal.need.Remedy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The cost of the steps that every plan must take. A step that can meet several needs has its cost
 * shared among them, so that it never counts twice.
 */
public final class RequiredSteps implements Bound {
  private record Shape(int rule, List<Integer> boundParameters) {
    static Shape of(Remedy remedy) {
      return new Shape(remedy.rule(), remedy.boundParameters());
    }
  }

  private final Space space;
  private final StepCosts costs;
  private final BooleanSupplier inTime;
  private List<String> reasons = List.of();

  public RequiredSteps(Space space, BooleanSupplier inTime) {
    this.space = space;
    this.inTime = inTime;
    costs = new StepCosts(space);
  }

  @Override
  public double leastRemainingCost() {
    NeedGraph graph = NeedGraph.ofGoals(space, inTime);
    reasons = Reasons.of(graph, space);
    if (!reasons.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    List<List<Remedy>> landmarks = graph.landmarks();
    reasons = exceededLimits(landmarks);
    if (!reasons.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    List<List<Remedy>> sharpest = sharpest(landmarks);
    return Math.max(
        sharedCost(landmarks), sharpest.size() < landmarks.size() ? sharedCost(sharpest) : 0);
  }

  @Override
  public List<String> reasons() {
    return reasons;
  }

  /** One landmark that any step of a rule may meet would halve the shares of all the others. */
  private static List<List<Remedy>> sharpest(List<List<Remedy>> landmarks) {
    Map<Shape, Integer> uses = new LinkedHashMap<>();
    landmarks.forEach(
        remedies -> remedies.forEach(remedy -> uses.merge(Shape.of(remedy), 1, Integer::sum)));
    Map<Integer, Shape> usual = new HashMap<>();
    for (Map.Entry<Shape, Integer> use : uses.entrySet()) {
      usual.merge(
          use.getKey().rule(),
          use.getKey(),
          (former, shape) -> use.getValue() > uses.getOrDefault(former, 0) ? shape : former);
    }
    Set<Remedy> taken = new HashSet<>();
    List<List<Remedy>> chosen = new ArrayList<>();
    for (List<Remedy> remedies :
        landmarks.stream().sorted(Comparator.comparingInt(List::size)).toList()) {
      if (remedies.stream()
          .allMatch(
              remedy ->
                  !taken.contains(remedy) && Shape.of(remedy).equals(usual.get(remedy.rule())))) {
        taken.addAll(remedies);
        chosen.add(remedies);
      }
    }
    return chosen;
  }

  /** A step is among at most one remedy of each shape. */
  private double sharedCost(List<List<Remedy>> landmarks) {
    Map<Remedy, Integer> copies = new HashMap<>();
    Map<Shape, Integer> mostCopies = new HashMap<>();
    landmarks.forEach(
        remedies ->
            remedies.forEach(
                remedy ->
                    mostCopies.merge(
                        Shape.of(remedy), copies.merge(remedy, 1, Integer::sum), Math::max)));
    int[] mostMet = new int[space.problem().rules().size()];
    mostCopies.forEach((shape, most) -> mostMet[shape.rule()] += most);
    BigDecimal total = BigDecimal.ZERO;
    for (List<Remedy> remedies : landmarks) {
      BigDecimal least = null;
      for (Remedy remedy : remedies) {
        int met =
            mostMet[remedy.rule()]
                - mostCopies.getOrDefault(Shape.of(remedy), 0)
                + copies.getOrDefault(remedy, 0);
        BigDecimal cost = costs.leastOf(remedy);
        BigDecimal share =
            met == 1 ? cost : cost.divide(BigDecimal.valueOf(met), StepCosts.DOWNWARDS);
        least = least == null ? share : least.min(share);
      }
      total = total.add(requireNonNull(least));
    }
    return costs.asBound(total);
  }

  private List<String> exceededLimits(List<List<Remedy>> landmarks) {
    Map<Shape, Integer> steps = new LinkedHashMap<>();
    landmarks.stream()
        .filter(remedies -> remedies.size() == 1)
        .forEach(remedies -> steps.merge(Shape.of(remedies.get(0)), 1, Integer::sum));
    List<String> exceeded = new ArrayList<>();
    steps.forEach(
        (shape, count) -> {
          RuleDefinition rule = space.problem().rules().get(shape.rule());
          if (count > rule.limit() - space.uses(shape.rule())) {
            exceeded.add(
                "The goals need "
                    + count
                    + " steps of rule '"
                    + rule.name()
                    + "', whose limit is "
                    + rule.limit()
                    + ".");
          }
        });
    return exceeded;
  }
}
