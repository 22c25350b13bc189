package dev.cairn.example.datacenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Problem;
import dev.cairn.example.LiveModel;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.result.Status;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class EvacuateTest {
  private static Problem evacuate(String hosts) {
    return Problem.loader().param("hosts", hosts).load(LiveModel.EVACUATE);
  }

  @Test
  void theDefaultHasAPlan() {
    Problem problem = Problem.load(LiveModel.EVACUATE);
    Result result =
        Explorer.of(problem).explore(problem.loadModel(problem.modelFile().orElseThrow()));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(8);
  }

  @Test
  void aMisspeltHostIsNotTakenForAnEmptyOne() {
    Result result = Explorer.of(evacuate("h1-1,h9")).explore(LiveModel.small().root);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation().orElseThrow().toString()).contains("givenHostsExist");
  }

  @Test
  void costsAgreeWithBruteForce() {
    Random random = new Random(1);
    Set<String> kinds = new TreeSet<>();
    for (String hosts : List.of("h2-1", "h1-1, h2-2")) {
      Explorer explorer = Explorer.of(evacuate(hosts)).strategy(Algorithm.ASTAR);
      for (int round = 0; round < 60; round++) {
        Datacenter site = tightSite(random);
        Placements placements = new Placements(site);
        List<Host> leaving =
            site.getHosts().stream().filter(host -> hosts.contains(host.getName())).toList();
        OptionalInt cheapest = placements.cheapestEvacuation(leaving);
        Result result = explorer.explore(site);
        assertThat(result.status())
            .isEqualTo(cheapest.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.best().stream().mapToInt(plan -> (int) plan.cost()).findFirst())
            .isEqualTo(cheapest);
        int stranded =
            placements.replicas().stream()
                .filter(replica -> leaving.contains(replica.getHost()))
                .mapToInt(Replica::getMemory)
                .sum();
        kinds.add(
            cheapest.isEmpty() ? "none" : cheapest.getAsInt() > stranded ? "makes room" : "direct");
      }
    }
    assertThat(kinds).containsExactly("direct", "makes room", "none");
  }

  private static Datacenter tightSite(Random random) {
    Datacenter site = (Datacenter) LiveModel.small().root;
    Placements placements = new Placements(site);
    do {
      site.getHosts().forEach(host -> host.setMemory(6 + random.nextInt(10)));
      site.getServices()
          .forEach(
              service -> service.setMinZones(1 + random.nextInt(service.getReplicas().size())));
      for (Replica replica : placements.replicas()) {
        replica.setMemory(1 + random.nextInt(8));
        replica.setHost(site.getHosts().get(random.nextInt(site.getHosts().size())));
      }
    } while (!placements.isSafe(placements.current()));
    return site;
  }
}
