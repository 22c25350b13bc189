package dev.cairn.example.datacenter;

import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterFactory;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.example.datacenter.model.Service;
import dev.cairn.example.datacenter.model.Switch;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * Makes data centres of any size that keep the constraints of the maintenance problem: racks in
 * three zones, each behind two switches that hang on two spines, a little under half loaded, with
 * half of the machines outdated. The same size and seed always give the same model. Thread-safe.
 */
public final class DatacenterGenerator {
  private static final int ZONES = 3;
  private static final int[] HOST_CPUS = {32, 48, 64};
  private static final int HOST_MEMORY_PER_CPU = 4;
  private static final int[] REPLICA_CPUS = {2, 4, 8};
  private static final int[] REPLICA_MEMORY_PER_CPU = {2, 4, 6};
  private static final double SERVICES_PER_HOST = 1.2;
  private static final double FULLEST_HOST = 0.85;
  private static final int PLACEMENT_ATTEMPTS = 100;

  private final DatacenterFactory factory = DatacenterFactory.eINSTANCE;
  private final Datacenter datacenter = factory.createDatacenter();
  private final Map<Host, Load> loads = new HashMap<>();
  private final Random random;

  private record Load(int cpu, int memory) {}

  private DatacenterGenerator(long seed) {
    random = new Random(seed);
  }

  /** Returns a new data centre, in no resource, with exactly this many hosts (at least one). */
  public static Datacenter generate(int hosts, long seed) {
    if (hosts < 1) {
      throw new IllegalArgumentException("a data centre needs at least one host, not " + hosts);
    }
    DatacenterGenerator generator = new DatacenterGenerator(seed);
    generator.addRacks(hosts);
    for (long i = Math.round(hosts * SERVICES_PER_HOST); i > 0; i--) {
      generator.addService();
    }
    return generator.datacenter;
  }

  /** Writes a data centre as XMI. The arguments are the number of hosts, the seed and the file. */
  public static void main(String[] arguments) {
    try {
      if (arguments.length != 3) {
        throw new IllegalArgumentException("expected three arguments");
      }
      Resource model = new XMIResourceImpl();
      model
          .getContents()
          .add(generate(Integer.parseInt(arguments[0]), Long.parseLong(arguments[1])));
      Models.save(model, Path.of(arguments[2]));
    } catch (IllegalArgumentException | InputException e) {
      System.err.println(e.getMessage() + "\nUsage: DatacenterGenerator HOSTS SEED FILE");
      System.exit(2);
    }
  }

  private void addRacks(int hosts) {
    // Small sites get small racks, so that they still span the zones.
    int rackSize = hosts >= 100 ? 10 : Math.min(5, (hosts + ZONES - 1) / ZONES);
    List<Switch> spines =
        List.of(addSwitch("spine1", true, List.of()), addSwitch("spine2", true, List.of()));
    for (int rack = 1; datacenter.getHosts().size() < hosts; rack++) {
      List<Switch> uplinks =
          List.of(
              addSwitch("tor" + rack + "a", random.nextBoolean(), spines),
              addSwitch("tor" + rack + "b", random.nextBoolean(), spines));
      for (int slot = 1; slot <= rackSize && datacenter.getHosts().size() < hosts; slot++) {
        addHost("h" + rack + "-" + slot, "zone" + ((rack - 1) % ZONES + 1), uplinks);
      }
    }
  }

  private Switch addSwitch(String name, boolean outdated, List<Switch> links) {
    Switch device = factory.createSwitch();
    device.setName(name);
    device.setOutdated(outdated);
    device.getLinks().addAll(links);
    datacenter.getSwitches().add(device);
    return device;
  }

  private void addHost(String name, String zone, List<Switch> uplinks) {
    Host host = factory.createHost();
    host.setName(name);
    host.setZone(zone);
    host.setCpu(oneOf(HOST_CPUS));
    host.setMemory(host.getCpu() * HOST_MEMORY_PER_CPU);
    host.setOutdated(random.nextBoolean());
    host.getUplinks().addAll(uplinks);
    datacenter.getHosts().add(host);
  }

  private void addService() {
    List<Service> earlier = datacenter.getServices();
    Service service = factory.createService();
    service.setName("svc" + (earlier.size() + 1));
    int cpu = oneOf(REPLICA_CPUS);
    Load size = new Load(cpu, cpu * oneOf(REPLICA_MEMORY_PER_CPU));
    Set<String> zones = new HashSet<>();
    for (Host host : reserveHosts(3 + random.nextInt(3), size)) {
      Replica replica = factory.createReplica();
      replica.setName(service.getName() + "-" + (service.getReplicas().size() + 1));
      replica.setCpu(size.cpu());
      replica.setMemory(size.memory());
      replica.setHost(host);
      service.getReplicas().add(replica);
      zones.add(host.getZone());
    }
    if (zones.isEmpty()) {
      return;
    }
    service.setMinZones(Math.min(2, zones.size()));
    for (int needs = 1 + random.nextInt(2); needs > 0 && !earlier.isEmpty(); needs--) {
      service.getNeeds().add(earlier.get(random.nextInt(earlier.size())));
    }
    earlier.add(service);
  }

  /** Takes room on different hosts; on fewer than wanted if room is hard to find. */
  private Set<Host> reserveHosts(int wanted, Load size) {
    List<Host> hosts = datacenter.getHosts();
    Set<Host> chosen = new LinkedHashSet<>();
    for (int i = 0; i < PLACEMENT_ATTEMPTS && chosen.size() < wanted; i++) {
      Host host = hosts.get(random.nextInt(hosts.size()));
      Load before = loads.getOrDefault(host, new Load(0, 0));
      Load after = new Load(before.cpu() + size.cpu(), before.memory() + size.memory());
      if (after.cpu() <= FULLEST_HOST * host.getCpu()
          && after.memory() <= FULLEST_HOST * host.getMemory()
          && chosen.add(host)) {
        loads.put(host, after);
      }
    }
    return chosen;
  }

  private int oneOf(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
