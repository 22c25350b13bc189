package dev.cairn.transaction;

import static dev.cairn.transaction.Site.get;
import static dev.cairn.transaction.Site.list;
import static dev.cairn.transaction.Site.set;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.StandingPlanner;
import dev.cairn.explore.result.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plans and applies while a writer fails hosts, resizes them, and makes a mess of the model within
 * each transaction. Plain Java judges each answer against the states committed during its call.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManyRoundsTest {
  private static final int ROUNDS = 1000;
  private static final Problem FAILOVER =
      Site.parse(
          """
          pattern load(r: Replica, h: Host, cpu: java Integer) { Replica.host(r, h); Replica.cpu(r, cpu); }
          pattern overloaded(h: Host) { used == sum find load(_, h, #); check(used > h.cpu); }
          pattern stranded(r: Replica) { Replica.host.failed(r, true); }
          rule migrate(r: Replica, h: Host) { neg Replica.host(r, h); Host.failed(h, false); }
          then { r.host = h; }
          constraint capacity: neg find overloaded(_);
          goal evacuated: neg find stranded(_);
          """);

  private final Site site = new Site();
  private final List<EObject> hosts = List.copyOf(list(site.root(), "hosts"));
  private final List<EObject> replicas =
      list(site.root(), "services").stream()
          .flatMap(service -> list(service, "replicas").stream())
          .toList();
  private final int[] sizes = replicas.stream().mapToInt(each -> (int) get(each, "cpu")).toArray();
  private final List<String> hostNames = namesOf(hosts);
  private final List<String> replicaNames = namesOf(replicas);
  private final List<State> committed = new CopyOnWriteArrayList<>();
  private final Random random = new Random(1);

  private record State(List<Integer> homes, List<Integer> room, List<Boolean> failed) {
    State moving(int replica, int host) {
      List<Integer> moved = new ArrayList<>(homes);
      moved.set(replica, host);
      return new State(moved, room, failed);
    }

    boolean isEvacuated() {
      return homes.stream().noneMatch(failed::get);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noStatusIsFalseNoConstraintBreaksAndOnlyStalePlansAreRefused(boolean standing)
      throws Exception {
    committed.add(read());
    site.domain.addResourceSetListener(
        new ResourceSetListenerImpl() {
          @Override
          public void resourceSetChanged(ResourceSetChangeEvent event) {
            committed.add(read());
          }
        });
    site.vetoWhen(false, () -> !fits(read()));
    Explorer explorer = Explorer.of(FAILOVER);
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    int applied = 0;
    int refused = 0;
    try (StandingPlanner planner = explorer.follow(site.model);
        Writer writer = new Writer(this::disturb)) {
      Supplier<Result> search = standing ? planner::explore : () -> explorer.explore(site.model);
      for (int round = 0; round < ROUNDS; round++) {
        int first = committed.size() - 1;
        Result result = search.get();
        statuses.merge(result.status(), 1, Integer::sum);
        int steps = result.best().map(Plan::length).orElse(-1);
        assertThat(statesSince(first))
            .as("a state in which this is %s: %s", result.status(), result.best())
            .anyMatch(
                state ->
                    fewestSteps(state) == steps
                        && result.best().map(plan -> works(plan, state)).orElse(true));
        if (result.best().isPresent()) {
          boolean isApplied = apply(result.best().get());
          applied += isApplied && steps > 0 ? 1 : 0;
          refused += isApplied ? 0 : 1;
        }
        while (writer.rounds() <= round / 2) {
          LockSupport.parkNanos(100_000);
        }
      }
    }
    assertThat(statuses).containsOnlyKeys(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(committed).allMatch(this::fits);
    assertThat(applied).isGreaterThan(20);
    assertThat(refused).isPositive();
    assertThat(site.logged).isEmpty();
  }

  /** A veto here would mean that the plan broke the constraint. */
  private boolean apply(Plan plan) throws RollbackException {
    int first = committed.size() - 1;
    try {
      site.transactions.apply(plan, site.model);
      assertThat(statesSince(first)).anyMatch(state -> works(plan, state));
      return true;
    } catch (PlanException refusal) {
      assertThat(statesSince(first))
          .as(refusal.getMessage())
          .anyMatch(state -> !works(plan, state));
      return false;
    }
  }

  /** The lock comes first, since a state is noted only after its commit. */
  private List<State> statesSince(int first) {
    return site.transactions.read(() -> List.copyOf(committed.subList(first, committed.size())));
  }

  private void disturb() {
    try {
      site.transactions.write(
          "Disturb",
          () -> {
            list(site.root(), "hosts").add(0, Site.create("Host"));
            set(replicas.get(0), "cpu", 999);
            LockSupport.parkNanos(100_000);
            set(replicas.get(0), "cpu", sizes[0]);
            list(site.root(), "hosts").remove(0);
            EObject host = hosts.get(random.nextInt(hosts.size()));
            set(host, "failed", random.nextInt(3) == 0);
            set(host, "cpu", 2 + random.nextInt(7));
          });
    } catch (RollbackException tooSmall) {
      assertThat(tooSmall).hasMessage("vetoed");
    }
  }

  private State read() {
    return new State(
        replicas.stream().map(replica -> hosts.indexOf(get(replica, "host"))).toList(),
        hosts.stream().map(host -> (Integer) get(host, "cpu")).toList(),
        hosts.stream().map(host -> (Boolean) get(host, "failed")).toList());
  }

  private boolean fits(State state) {
    int[] left = state.room().stream().mapToInt(Integer::intValue).toArray();
    IntStream.range(0, sizes.length).forEach(i -> left[state.homes().get(i)] -= sizes[i]);
    return Arrays.stream(left).allMatch(room -> room >= 0);
  }

  private boolean mayMove(State state, int replica, int host) {
    return state.homes().get(replica) != host
        && !state.failed().get(host)
        && fits(state.moving(replica, host));
  }

  private boolean works(Plan plan, State start) {
    State state = start;
    for (Step step : plan.steps()) {
      int replica = replicaNames.indexOf(step.arguments().get("r"));
      int host = hostNames.indexOf(step.arguments().get("h"));
      if (!mayMove(state, replica, host)) {
        return false;
      }
      state = state.moving(replica, host);
    }
    return state.isEvacuated();
  }

  /** Breadth first; -1 if there is no plan. */
  private int fewestSteps(State start) {
    Set<State> seen = new HashSet<>(List.of(start));
    List<State> level = List.of(start);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (level.stream().anyMatch(State::isEvacuated)) {
        return depth;
      }
      List<State> next = new ArrayList<>();
      for (State state : level) {
        for (int move = 0; move < sizes.length * hosts.size(); move++) {
          int replica = move / hosts.size();
          int host = move % hosts.size();
          if (mayMove(state, replica, host) && seen.add(state.moving(replica, host))) {
            next.add(state.moving(replica, host));
          }
        }
      }
      level = next;
    }
    return -1;
  }

  private static List<String> namesOf(List<EObject> objects) {
    return objects.stream().map(object -> (String) get(object, "name")).toList();
  }
}
