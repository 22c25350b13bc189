package dev.cairn.example.datacenter;

import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules of a safe placement, and the cheapest evacuation, in plain Java. All switches must be
 * up.
 */
final class Placements {
  private final Datacenter site;
  private final List<Replica> replicas;

  Placements(Datacenter site) {
    this.site = site;
    replicas =
        site.getServices().stream().flatMap(service -> service.getReplicas().stream()).toList();
  }

  List<Replica> replicas() {
    return replicas;
  }

  List<Host> current() {
    return replicas.stream().map(Replica::getHost).toList();
  }

  boolean isSafe(List<Host> placement) {
    for (Host host : site.getHosts()) {
      List<Replica> guests =
          IntStream.range(0, replicas.size())
              .filter(i -> placement.get(i) == host)
              .mapToObj(replicas::get)
              .toList();
      if (guests.stream().mapToInt(Replica::getCpu).sum() > host.getCpu()
          || guests.stream().mapToInt(Replica::getMemory).sum() > host.getMemory()
          || guests.stream().map(Replica::getService).distinct().count() < guests.size()) {
        return false;
      }
    }
    return site.getServices().stream()
        .allMatch(
            service ->
                service.getMinZones()
                    <= service.getReplicas().stream()
                        .map(replica -> placement.get(replicas.indexOf(replica)).getZone())
                        .distinct()
                        .count());
  }

  /** Dijkstra's algorithm over all placements. */
  OptionalInt cheapestEvacuation(List<Host> leaving) {
    record Reached(List<Host> placement, int cost) {}
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingInt(Reached::cost));
    Set<List<Host>> seen = new HashSet<>();
    queue.add(new Reached(current(), 0));
    while (!queue.isEmpty()) {
      Reached here = queue.remove();
      if (seen.add(here.placement()) && isSafe(here.placement())) {
        if (Collections.disjoint(here.placement(), leaving)) {
          return OptionalInt.of(here.cost());
        }
        for (int i = 0; i < replicas.size(); i++) {
          for (Host target : site.getHosts()) {
            if (!leaving.contains(target)) {
              List<Host> next = new ArrayList<>(here.placement());
              next.set(i, target);
              queue.add(new Reached(next, here.cost() + replicas.get(i).getMemory()));
            }
          }
        }
      }
    }
    return OptionalInt.empty();
  }
}
