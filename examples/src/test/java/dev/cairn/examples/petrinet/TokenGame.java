package dev.cairn.examples.petrinet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The reachability graph of a bounded net, computed the plain way. */
final class TokenGame {
  private static final int MOST_STATES = 100_000;

  private final List<EObject> places;
  private final List<EObject> transitions;
  private final Map<List<Long>, List<List<Long>>> predecessors = new HashMap<>();
  private final Map<EObject, Set<List<Long>>> enabledIn = new HashMap<>();

  TokenGame(EObject net) {
    places = list(net, "places");
    transitions = list(net, "transitions");
    transitions.forEach(transition -> enabledIn.put(transition, new HashSet<>()));
    Deque<List<Long>> open = new ArrayDeque<>();
    open.add(places.stream().map(place -> (Long) get(place, "tokens")).toList());
    predecessors.put(open.peek(), new ArrayList<>());
    while (!open.isEmpty()) {
      assertThat(states()).as("the net is bounded").isLessThan(MOST_STATES);
      List<Long> marking = open.remove();
      for (EObject transition : transitions) {
        fire(transition, marking)
            .ifPresent(
                next -> {
                  enabledIn.get(transition).add(marking);
                  if (predecessors.putIfAbsent(next, new ArrayList<>()) == null) {
                    open.add(next);
                  }
                  predecessors.get(next).add(marking);
                });
      }
    }
  }

  int states() {
    return predecessors.size();
  }

  int activations() {
    return enabledIn.values().stream().mapToInt(Set::size).sum();
  }

  /** Tells whether each transition can be enabled again from every marking. */
  boolean isLive() {
    return transitions.stream()
        .allMatch(
            transition -> {
              Set<List<Long>> reaching = new HashSet<>(enabledIn.get(transition));
              Deque<List<Long>> open = new ArrayDeque<>(reaching);
              while (!open.isEmpty()) {
                predecessors.get(open.remove()).stream().filter(reaching::add).forEach(open::add);
              }
              return reaching.size() == states();
            });
  }

  private Optional<List<Long>> fire(EObject transition, List<Long> marking) {
    List<Long> next = new ArrayList<>(marking);
    move(list(transition, "inputs"), -1, next);
    if (next.stream().anyMatch(tokens -> tokens < 0)
        || list(transition, "inhibitors").stream()
            .anyMatch(arc -> marking.get(placeOf(arc)) >= (Long) get(arc, "weight"))) {
      return Optional.empty();
    }
    move(list(transition, "outputs"), 1, next);
    return Optional.of(next);
  }

  private void move(List<EObject> arcs, int sign, List<Long> marking) {
    for (EObject arc : arcs) {
      marking.set(placeOf(arc), marking.get(placeOf(arc)) + sign * (Long) get(arc, "weight"));
    }
  }

  private int placeOf(EObject arc) {
    return places.indexOf(get(arc, "place"));
  }

  @SuppressWarnings("unchecked")
  static List<EObject> list(EObject object, String feature) {
    return (List<EObject>) get(object, feature);
  }

  private static Object get(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }
}
