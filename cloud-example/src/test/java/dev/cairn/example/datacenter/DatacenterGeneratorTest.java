package dev.cairn.example.datacenter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.example.datacenter.model.Service;
import dev.cairn.example.datacenter.model.Switch;
import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatacenterGeneratorTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 20, 99, 205})
  void startStateKeepsAllConstraints(int hosts) {
    for (long seed = 0; seed < 10; seed++) {
      Datacenter datacenter = DatacenterGenerator.generate(hosts, seed);
      assertThat(datacenter.getHosts()).hasSize(hosts);
      assertThat(datacenter.getServices()).isNotEmpty();
      for (Host host : datacenter.getHosts()) {
        List<Replica> guests = replicas(datacenter).filter(r -> r.getHost() == host).toList();
        assertThat(guests.stream().mapToInt(Replica::getCpu).sum()).isLessThan(host.getCpu());
        assertThat(guests.stream().mapToInt(Replica::getMemory).sum()).isLessThan(host.getMemory());
        assertThat(guests.stream().map(Replica::getService)).doesNotHaveDuplicates();
        Set<Switch> reached = reachedFrom(host, datacenter);
        for (Replica guest : guests) {
          for (Service needed : guest.getService().getNeeds()) {
            assertThat(hostsOf(needed).flatMap(h -> h.getUplinks().stream()))
                .anyMatch(reached::contains);
          }
        }
      }
      for (Service service : datacenter.getServices()) {
        assertThat(hostsOf(service).map(Host::getZone).distinct())
            .hasSizeGreaterThanOrEqualTo(service.getMinZones());
      }
    }
  }

  @Test
  void resemblesTheLargeExample() {
    Path file =
        Path.of(System.getProperty("cairn.root"), "cloud-example/problems/maintenance/large.xmi");
    double[] example = statistics(load(file));
    double[] generated = statistics(DatacenterGenerator.generate(2000, 1));
    for (int i = 0; i < example.length; i++) {
      assertThat(generated[i]).as("statistic %d", i).isCloseTo(example[i], withinPercentage(10));
    }
  }

  @Test
  void writesAFileThatDependsOnTheSeedOnly(@TempDir Path folder) {
    Path file = folder.resolve("site.xmi");
    DatacenterGenerator.main(new String[] {"30", "7", file.toString()});

    assertThat(EcoreUtil.equals(load(file), DatacenterGenerator.generate(30, 7))).isTrue();
    assertThat(EcoreUtil.equals(load(file), DatacenterGenerator.generate(30, 8))).isFalse();
  }

  private static Datacenter load(Path file) {
    return (Datacenter) Models.load(file, DatacenterPackage.eINSTANCE).getContents().get(0);
  }

  /** Returns totals for each host, so that sites of different sizes compare. */
  private static double[] statistics(Datacenter site) {
    return LongStream.of(
            site.getSwitches().size(),
            site.getServices().size(),
            replicas(site).count(),
            replicas(site).mapToInt(Replica::getCpu).sum(),
            replicas(site).mapToInt(Replica::getMemory).sum(),
            site.getHosts().stream().mapToInt(Host::getCpu).sum(),
            site.getHosts().stream().filter(Host::isOutdated).count(),
            site.getServices().stream().mapToInt(Service::getMinZones).sum(),
            site.getServices().stream().mapToInt(s -> s.getNeeds().size()).sum())
        .mapToDouble(total -> (double) total / site.getHosts().size())
        .toArray();
  }

  private static Set<Switch> reachedFrom(Host host, Datacenter datacenter) {
    Set<Switch> reached = new HashSet<>(host.getUplinks());
    reached.removeIf(device -> !device.isUp());
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Switch a : datacenter.getSwitches()) {
        for (Switch b : a.getLinks()) {
          if (a.isUp() && b.isUp() && reached.contains(a) != reached.contains(b)) {
            grew |= reached.addAll(List.of(a, b));
          }
        }
      }
    }
    return reached;
  }

  private static Stream<Replica> replicas(Datacenter datacenter) {
    return datacenter.getServices().stream().flatMap(service -> service.getReplicas().stream());
  }

  private static Stream<Host> hostsOf(Service service) {
    return service.getReplicas().stream().map(Replica::getHost);
  }
}
