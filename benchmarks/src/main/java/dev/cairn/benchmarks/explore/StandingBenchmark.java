package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.example.datacenter.DatacenterGenerator;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterFactory;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.example.datacenter.model.Service;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.StandingPlanner;
import dev.cairn.transaction.Standalone;
import dev.cairn.transaction.Transactions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.jspecify.annotations.Nullable;

/** What it costs to find and apply a plan of four steps after ten edits, as the model grows. */
public final class StandingBenchmark {
  private static final Path PROBLEM = Path.of("cloud-example/problems/maintenance/failover.cairn");

  /** The generator makes 7.2 objects for each host. */
  private static final List<Integer> HOSTS = List.of(139, 13_900);

  private static final int STEPS = 4;
  private static final int WARM_UP_ROUNDS = 1500;
  private static final int ROUNDS = 201;
  private static final int ROUNDS_WITH_NO_PLANNER = 3;

  private record Round(long finding, long applying) {}

  private final Datacenter site;
  private final Resource model = new XMIResourceImpl(URI.createURI("site.xmi"));
  private final CommandStack stack = new BasicCommandStack();
  private final @Nullable Transactions transactions;
  private final Random random = new Random(1);

  private StandingBenchmark(int hosts, boolean transactional) {
    site = DatacenterGenerator.generate(hosts, 1);
    model.getContents().add(site);
    TransactionalEditingDomain domain = transactional ? Standalone.createDomain() : null;
    if (domain != null) {
      domain.getResourceSet().getResources().add(model);
    }
    transactions = domain == null ? null : Transactions.on(domain);
  }

  public static void main(String[] arguments) throws RollbackException {
    Explorer explorer =
        Explorer.of(Problem.loader().metamodels(DatacenterPackage.eINSTANCE).load(PROBLEM));
    Report.table(
        "A plan of four steps after ten edits",
        "Way",
        "Objects",
        "Start, ms",
        "Find, ms",
        "Apply, ms",
        "Both, ms",
        "Range");
    for (boolean transactional : List.of(false, true)) {
      for (int hosts : HOSTS) {
        new StandingBenchmark(hosts, transactional).measureStanding(explorer);
      }
    }
    for (int hosts : HOSTS) {
      StandingBenchmark benchmark = new StandingBenchmark(hosts, false);
      benchmark.report(
          "`explore`",
          "",
          benchmark.play(ROUNDS_WITH_NO_PLANNER, () -> explorer.explore(benchmark.model)));
    }
  }

  private void measureStanding(Explorer explorer) throws RollbackException {
    long start = System.nanoTime();
    try (StandingPlanner planner = explorer.follow(model)) {
      play(1, planner::explore);
      String startUp = Report.millis((double) (System.nanoTime() - start));
      play(WARM_UP_ROUNDS, planner::explore);
      report(
          transactions == null ? "Standing" : "Standing, in transactions",
          startUp,
          play(ROUNDS, planner::explore));
    }
  }

  private List<Round> play(int count, Supplier<Result> search) throws RollbackException {
    List<Round> rounds = new ArrayList<>();
    List<Replica> replicas = new ArrayList<>();
    site.getServices().forEach(service -> replicas.addAll(service.getReplicas()));
    List<Host> homes = replicas.stream().map(Replica::getHost).toList();
    Map<Host, List<Integer>> guests = new LinkedHashMap<>();
    for (int i = 0; i < homes.size(); i++) {
      guests.computeIfAbsent(homes.get(i), unused -> new ArrayList<>()).add(i);
    }
    List<Host> victims =
        guests.keySet().stream()
            .filter(host -> guests.getOrDefault(host, List.of()).size() == STEPS)
            .toList();
    for (int i = 0; i < count; i++) {
      Host victim = victims.get(random.nextInt(victims.size()));
      write(() -> makeTenEdits(victim));
      rounds.add(recover(search));
      // The next round takes these edits in too.
      write(
          () -> {
            victim.setFailed(false);
            guests.getOrDefault(victim, List.of()).forEach(at -> replicas.get(at).setHost(victim));
            site.getServices().remove(site.getServices().size() - 1);
          });
    }
    return rounds;
  }

  private void makeTenEdits(Host victim) {
    victim.setFailed(true);
    Service added = DatacenterFactory.eINSTANCE.createService();
    added.setMinZones(0);
    site.getServices().add(added);
    for (int i = 0; i < 4; i++) {
      Host host = site.getHosts().get(random.nextInt(site.getHosts().size()));
      host.setOutdated(!host.isOutdated());
      host.setMemory(host.getMemory() + 1);
    }
  }

  private Round recover(Supplier<Result> search) throws RollbackException {
    long start = System.nanoTime();
    Plan plan = search.get().best().orElseThrow();
    long found = System.nanoTime();
    if (transactions == null) {
      stack.execute(plan.toCommand(model));
    } else {
      transactions.apply(plan, model);
    }
    long applied = System.nanoTime();
    if (plan.length() != STEPS) {
      throw new IllegalStateException("expected a plan of four steps, not:\n" + plan);
    }
    return new Round(found - start, applied - found);
  }

  private void write(Runnable edits) throws RollbackException {
    if (transactions == null) {
      edits.run();
    } else {
      transactions.write("Edit", edits);
    }
  }

  private void report(String way, String startUp, List<Round> rounds) {
    int[] objects = {0};
    model.getAllContents().forEachRemaining(object -> objects[0]++);
    Report.row(
        way,
        objects[0],
        startUp,
        Samples.medianText(rounds, round -> round.finding() / 1e6),
        Samples.medianText(rounds, round -> round.applying() / 1e6),
        Samples.medianText(rounds, round -> (round.finding() + round.applying()) / 1e6),
        Samples.rangeText(rounds, round -> (round.finding() + round.applying()) / 1e6));
  }
}
