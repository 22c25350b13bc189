package dev.cairn.explore.internal.evolution;

import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.state.StateCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses survivors by non-dominated sorting and crowding distance. */
final class Selection {
  private Selection() {}

  /**
   * Returns at most so many individuals, the fittest first, and earlier ones first among equals.
   * Each has another end state.
   */
  static List<Individual> fittest(List<Individual> candidates, int count) {
    Map<StateCode, Individual> cheapest = new LinkedHashMap<>();
    candidates.forEach(
        candidate ->
            cheapest.merge(
                candidate.end(),
                candidate,
                (one, other) -> Costs.isBelow(other.cost(), one.cost()) ? other : one));
    List<Individual> rest = new ArrayList<>(cheapest.values());
    List<Individual> ranked = new ArrayList<>();
    while (ranked.size() < count && !rest.isEmpty()) {
      List<Individual> front = new ArrayList<>();
      List<Individual> behind = new ArrayList<>();
      for (Individual candidate : rest) {
        // A second plan with the same scores waits for the next front, lest one point fill the
        // population.
        boolean waits =
            rest.stream().anyMatch(other -> other.dominates(candidate))
                || front.stream()
                    .anyMatch(other -> Arrays.equals(other.scores(), candidate.scores()));
        (waits ? behind : front).add(candidate);
      }
      ranked.addAll(loneliestFirst(front));
      rest = behind;
    }
    return List.copyOf(ranked.subList(0, Math.min(count, ranked.size())));
  }

  private static List<Individual> loneliestFirst(List<Individual> front) {
    double[] room = new double[front.size()];
    for (int objective = 0; objective < front.get(0).scores().length; objective++) {
      int column = objective;
      double[] values = front.stream().mapToDouble(member -> member.scores()[column]).toArray();
      int[] order = ascending(values);
      int last = order.length - 1;
      double extent = values[order[last]] - values[order[0]];
      room[order[0]] = Double.POSITIVE_INFINITY;
      room[order[last]] = Double.POSITIVE_INFINITY;
      for (int i = 1; i < last && extent > 0 && Double.isFinite(extent); i++) {
        room[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / extent;
      }
    }
    return Arrays.stream(ascending(Arrays.stream(room).map(size -> -size).toArray()))
        .mapToObj(front::get)
        .toList();
  }

  private static int[] ascending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
