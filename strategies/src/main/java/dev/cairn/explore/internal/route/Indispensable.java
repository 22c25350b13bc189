package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.need.NeedGraph;
import dev.cairn.explore.internal.need.Remedy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Finds the steps of a plan that are its only way to meet some need of every plan. */
final class Indispensable {
  private final List<List<Remedy>> landmarks;

  /** Takes the route back to the input model for a moment. */
  Indispensable(Route route, BooleanSupplier inTime) {
    List<Activation> steps = route.steps(0);
    route.cutTo(0);
    landmarks = NeedGraph.ofGoals(route.space(), inTime).landmarks();
    route.follow(steps);
  }

  Set<Activation> among(List<Activation> plan) {
    Set<List<Integer>> shapes = new LinkedHashSet<>();
    landmarks.forEach(remedies -> remedies.forEach(remedy -> shapes.add(remedy.boundParameters())));
    Map<Remedy, List<Activation>> covered = new HashMap<>();
    for (Activation step : plan) {
      shapes.stream()
          .filter(shape -> shape.isEmpty() || Collections.max(shape) < step.arguments().length)
          .forEach(
              shape ->
                  covered
                      .computeIfAbsent(Remedy.like(step, shape), unused -> new ArrayList<>())
                      .add(step));
    }
    Set<Activation> only = new HashSet<>();
    for (List<Remedy> remedies : landmarks) {
      List<Activation> steps =
          remedies.stream()
              .flatMap(remedy -> covered.getOrDefault(remedy, List.of()).stream().limit(2))
              .toList();
      if (steps.size() == 1) {
        only.add(steps.get(0));
      }
    }
    return only;
  }
}
