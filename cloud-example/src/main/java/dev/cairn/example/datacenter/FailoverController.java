package dev.cairn.example.datacenter;

import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterPackage;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.StandingPlanner;
import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.transaction.Standalone;
import dev.cairn.transaction.Transactions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.TransactionalEditingDomain;

/**
 * Keeps a live data centre running while other threads mark its hosts as failed. It plans where
 * their replicas go, applies the plan and retires the hosts. One thread drives it.
 */
public final class FailoverController implements AutoCloseable {
  private static final int HOSTS = 60;
  private static final int FAILURES = 5;
  private static final Duration BETWEEN_FAILURES = Duration.ofMillis(300);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** A plan goes stale if another host fails while it is sought. */
  private static final int MOST_ATTEMPTS = 20;

  private final Datacenter datacenter;
  private final Transactions transactions;
  private final StandingPlanner planner;
  private final QueryEngine engine;
  private final Semaphore alarms = new Semaphore(0);

  /** Controls a data centre in the domain, with the problem in {@code failover.cairn}. */
  public FailoverController(
      Path problemFile, Datacenter datacenter, TransactionalEditingDomain domain) {
    this.datacenter = datacenter;
    Problem problem = Problem.loader().metamodels(DatacenterPackage.eINSTANCE).load(problemFile);
    transactions = Transactions.on(domain);
    planner = Explorer.of(problem).timeout(PATIENCE).follow(datacenter);
    engine =
        transactions.queries(
            () -> QueryEngine.on(datacenter, problem.patterns()), System.err::println);
    engine.query("down").replayAndListen(MatchListener.of(came -> alarms.release(), went -> {}));
    engine.flush();
  }

  /**
   * Fails hosts of a generated data centre from another thread. Run it from the project's root, or
   * give the path of the problem file.
   */
  public static void main(String[] arguments) throws Exception {
    Path file =
        Path.of(
            arguments.length > 0
                ? arguments[0]
                : "cloud-example/problems/maintenance/failover.cairn");
    Datacenter datacenter = DatacenterGenerator.generate(HOSTS, 1);
    Resource model = new XMIResourceImpl(URI.createURI("datacenter.xmi"));
    model.getContents().add(datacenter);
    TransactionalEditingDomain domain = Standalone.createDomain();
    domain.getResourceSet().getResources().add(model);

    try (FailoverController controller = new FailoverController(file, datacenter, domain)) {
      FutureTask<Integer> monitor = new FutureTask<>(() -> failHosts(datacenter, domain));
      new Thread(monitor, "monitor").start();
      for (boolean isLast = false; !isLast; ) {
        isLast = monitor.isDone();
        if (controller.awaitFailure(BETWEEN_FAILURES)) {
          System.out.print(describe(controller.recover()).indent(2));
        }
      }
      System.out.println(
          monitor.get() + " hosts failed, and " + datacenter.getHosts().size() + " remain.");
    }
  }

  /** Waits until a host has failed since the last recovery began, and tells whether one has. */
  public boolean awaitFailure(Duration most) throws InterruptedException {
    return alarms.tryAcquire(most.toNanos(), TimeUnit.NANOSECONDS);
  }

  /**
   * Moves the replicas of the failed hosts as one undoable command, and removes the emptied hosts
   * as another. If there is no plan, the replicas stay where they are.
   *
   * @throws RollbackException if someone vetoes either command
   * @throws PlanException if one plan after another is refused
   */
  public Result recover() throws RollbackException {
    for (int attempt = 1; ; attempt++) {
      alarms.drainPermits();
      Result result = planner.explore();
      try {
        if (result.best().isPresent()) {
          transactions.apply(result.best().get(), datacenter);
        }
        transactions.write("Retire hosts", this::retireEmptiedHosts);
        return result;
      } catch (PlanException stale) {
        if (attempt == MOST_ATTEMPTS) {
          throw stale;
        }
      }
    }
  }

  /** Stops listening to the data centre. */
  @Override
  public void close() {
    engine.close();
    planner.close();
  }

  private void retireEmptiedHosts() {
    engine.matches("emptied").forEach(match -> datacenter.getHosts().remove(match.get("host")));
  }

  private static int failHosts(Datacenter datacenter, TransactionalEditingDomain domain)
      throws InterruptedException, RollbackException {
    Random random = new Random(1);
    for (int i = 0; i < FAILURES; i++) {
      Transactions.on(domain)
          .write(
              "Note a failure",
              () -> {
                List<Host> running =
                    datacenter.getHosts().stream().filter(host -> !host.isFailed()).toList();
                Host host = running.get(random.nextInt(running.size()));
                host.setFailed(true);
                System.out.println("Host " + host.getName() + " fails.");
              });
      Thread.sleep(BETWEEN_FAILURES.toMillis());
    }
    return FAILURES;
  }

  private static String describe(Result result) {
    String status = result.status().name().toLowerCase(Locale.ROOT);
    return result
        .best()
        .map(
            plan ->
                "Moved replicas with "
                    + Math.round(plan.cost())
                    + " units of memory ("
                    + status
                    + "):\n"
                    + plan)
        .orElseGet(() -> "No plan (" + status + "):\n" + result.explanation().orElseThrow());
  }
}
