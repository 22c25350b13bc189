package dev.cairn.examples.railway;

import static dev.cairn.examples.railway.Elements.get;
import static dev.cairn.examples.railway.Elements.instances;
import static dev.cairn.examples.railway.Elements.list;
import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The five queries as loops over the model. */
final class PlainChecks {
  private final Map<String, Set<List<Object>>> matches = new LinkedHashMap<>();

  PlainChecks(EObject network) {
    for (EObject segment : instances(network, "Segment")) {
      note("posLength", (Integer) requireNonNull(get(segment, "length")) <= 0, segment);
    }
    for (EObject turnout : instances(network, "Switch")) {
      note("switchSensor", get(turnout, "sensor") == null, turnout);
    }
    for (EObject route : instances(network, "Route")) {
      list(route, "follows").forEach(position -> checkPosition(route, position));
      for (EObject sensor : list(route, "definedBy")) {
        list(sensor, "elements").forEach(element -> checkConnections(route, sensor, element));
      }
    }
  }

  Set<List<Object>> matches(String query) {
    return matches.getOrDefault(query, Set.of());
  }

  int total() {
    return matches.values().stream().mapToInt(Set::size).sum();
  }

  private void checkPosition(EObject route, EObject position) {
    if (!(get(position, "switch") instanceof EObject turnout)) {
      return;
    }
    if (get(turnout, "sensor") instanceof EObject sensor) {
      note(
          "routeSensor",
          !list(route, "definedBy").contains(sensor),
          route,
          sensor,
          position,
          turnout);
    }
    if (get(route, "entry") instanceof EObject entry) {
      boolean go = String.valueOf(get(entry, "signal")).equals("GO");
      note(
          "switchSet",
          go && get(position, "position") != get(turnout, "currentPosition"),
          entry,
          route,
          position,
          turnout);
    }
  }

  private void checkConnections(EObject route, EObject sensor, EObject element) {
    for (EObject next : list(element, "connectsTo")) {
      if (get(route, "exit") instanceof EObject exit
          && get(next, "sensor") instanceof EObject nextSensor) {
        EObject nextRoute = nextSensor.eContainer();
        boolean leaves = nextRoute != route && nextRoute.eClass() == route.eClass();
        note(
            "semaphoreNeighbor",
            leaves && get(nextRoute, "entry") != exit,
            exit,
            route,
            nextRoute,
            sensor,
            nextSensor,
            element,
            next);
      }
    }
  }

  private void note(String query, boolean isFault, Object... values) {
    if (isFault) {
      matches.computeIfAbsent(query, unused -> new HashSet<>()).add(List.of(values));
    }
  }
}
