package dev.cairn.transaction;

import static dev.cairn.transaction.Site.get;
import static dev.cairn.transaction.Site.list;
import static dev.cairn.transaction.Site.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import dev.cairn.explore.StandingPlanner;
import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.transaction.Transaction;
import org.eclipse.emf.transaction.impl.TransactionalEditingDomainImpl;
import org.eclipse.emf.transaction.util.Lock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Searches while other threads write. The timeout only ends a deadlock. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExploreTest {
  private final Site site = new Site();
  private final Explorer explorer = Explorer.of(Site.EVACUATE);

  @Test
  void itWorksOutsideAndInsideATransaction() {
    assertThat(site.plan().cost()).isEqualTo(8);
    assertThat(site.transactions.read(site::plan).cost()).isEqualTo(8);
    Result parallel =
        site.transactions.read(() -> explorer.threads(2).explore(site.domain.getResourceSet()));
    assertThat(parallel.best().orElseThrow().cost()).isEqualTo(8);
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void aWriterDoesNotWaitForTheSearchAndDoesNotDisturbIt() {
    AtomicBoolean written = new AtomicBoolean();
    Result result =
        explorer
            .cancelWhen(
                () -> {
                  if (!written.getAndSet(true)) {
                    Writer.once(
                        () ->
                            site.write(() -> set(site.find("svc2-2"), "host", site.find("h2-1"))));
                  }
                  return false;
                })
            .explore(site.model);
    assertThat(site.isAsMarked()).isFalse();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.best().orElseThrow().cost()).isEqualTo(8);
  }

  @Test
  void aStandingSearchHoldsUpNeitherWritersNorTheApplyingOfAnEarlierPlan() {
    try (StandingPlanner planner = explorer.follow(site.model)) {
      Plan earlier = planner.explore().best().orElseThrow();
      AtomicBoolean written = new AtomicBoolean();
      explorer.cancelWhen(
          () -> {
            if (!written.getAndSet(true)) {
              Writer.once(() -> site.stack.execute(earlier.toCommand(site.model)));
            }
            return false;
          });
      assertThat(planner.explore().best().orElseThrow().cost()).isEqualTo(8);
      assertThat(planner.explore().best().orElseThrow().cost()).isZero();
    }
  }

  @Test
  void threadsTakeTurnsAtOnePlanner() {
    EObject host = site.find("h1-2");
    try (StandingPlanner planner = explorer.follow(site.model);
        Writer writer =
            new Writer(() -> site.write(() -> set(host, "cpu", (int) get(host, "cpu") + 1)));
        Writer other =
            new Writer(() -> site.transactions.read(planner::explore).best().orElseThrow())) {
      while (writer.rounds() < 50 || other.rounds() < 50) {
        assertThat(planner.explore().best().orElseThrow().cost()).isEqualTo(8);
      }
    }
  }

  @Test
  void aWriterWaitsForASearchThatTheCallerRunsExclusively() {
    try (Writer writer = new Writer(() -> site.write(() -> site.kill("h1-1")))) {
      site.transactions.read(
          () -> {
            String before = site.xmi();
            int rounds = writer.rounds();
            explorer.explore(site.model);
            assertThat(writer.rounds()).isLessThanOrEqualTo(rounds + 1);
            return assertThat(site.xmi()).isEqualTo(before);
          });
    }
  }

  @Test
  void aPlanKeepsItsObjectsThoughTheyWereRenamedDuringTheSearch() throws Exception {
    EObject replica = site.find("svc2-2");
    Plan plan =
        explorer
            .onSolution(unused -> Writer.once(() -> site.write(() -> set(replica, "name", "x"))))
            .explore(site.model)
            .best()
            .orElseThrow();
    site.transactions.apply(plan, site.model);
    assertThat(site.count("stranded")).isZero();
  }

  @Test
  void aPlanFromACopyOfTheCallersOwnCanBeApplied() throws Exception {
    Resource copy = new XMIResourceImpl(site.model.getURI());
    site.domain.runExclusive(
        () -> copy.getContents().addAll(EcoreUtil.copyAll(site.model.getContents())));
    site.stack.execute(explorer.explore(copy).best().orElseThrow().toCommand(site.model), null);
    assertThat(site.count("stranded")).isZero();
  }

  @Test
  void halfATransactionIsNeverSeen() throws Exception {
    Site medium = new Site("medium.xmi");
    Plan plan = medium.plan();
    Status status = explorer.maxStates(2000).explore(medium.model).status();
    List<EObject> switches = list(medium.root(), "switches");
    EObject replica = list(list(medium.root(), "services").get(0), "replicas").get(0);
    Object cpu = get(replica, "cpu");
    Runnable blink =
        () -> {
          switches.add(0, Site.create("Switch"));
          set(replica, "cpu", 999);
          LockSupport.parkNanos(300_000);
          set(replica, "cpu", cpu);
          switches.remove(0);
        };
    try (Writer writer = new Writer(() -> medium.write(blink))) {
      for (int round = 0; round < 10 || writer.rounds() < 30; round++) {
        assertThat(explorer.explore(medium.model).status()).isEqualTo(status);
        assertThat(medium.transactions.read(() -> explorer.explore(medium.model)).status())
            .isEqualTo(status);
        assertThat(Site.EVACUATE.replay(plan.steps(), medium.model).cost()).isEqualTo(plan.cost());
        medium.stack.execute(onlyAsking(plan.toCommand(medium.model)));
        Transaction outer = medium.begin();
        medium.stack.execute(onlyAsking(plan.toCommand(medium.model)));
        outer.commit();
      }
    }
    assertThat(medium.logged).isEmpty();
  }

  @Test
  void theLibrarysOwnLockExcludesAWriter() throws Exception {
    EObject host = site.find("h1-1");
    try (Writer writer =
        new Writer(() -> site.write(() -> set(host, "cpu", (int) get(host, "cpu") + 1)))) {
      while (writer.rounds() < 10) {
        site.domain.runExclusive(
            () -> {
              Object before = get(host, "cpu");
              LockSupport.parkNanos(2_000_000);
              assertThat(get(host, "cpu")).isEqualTo(before);
            });
      }
    }
  }

  /** After 250 ms the library waits in another way, through Eclipse's job manager. */
  @Test
  void aSearchWaitsForALongTransaction() {
    Runnable slow =
        () -> {
          site.kill("h1-1");
          LockSupport.parkNanos(600_000_000);
          set(site.find("h1-1"), "cpu", 8);
        };
    try (Writer writer = new Writer(() -> site.write(slow))) {
      while (writer.rounds() < 2) {
        assertThat(site.plan().cost()).isEqualTo(8);
      }
    }
    assertThat(site.logged).isEmpty();
  }

  @Test
  void aLockThatExcludesNobodyIsReported() throws Exception {
    for (String name : List.of("transactionLock", "writeLock")) {
      Field lock = TransactionalEditingDomainImpl.class.getDeclaredField(name);
      lock.setAccessible(true);
      lock.set(site.domain, new OpenDoor());
    }
    Transaction writing = site.begin();
    assertThatThrownBy(() -> Writer.once(site::plan))
        .hasMessageContainingAll("lock does not work", "docs/transactions.md");
    writing.commit();
  }

  @Test
  void anInterruptOutlastsTheLock() {
    Thread.currentThread().interrupt();
    Result result = explorer.explore(site.model);
    Thread.interrupted();
    assertThat(result.stoppedBy()).contains(StopReason.INTERRUPT);
  }

  /** Stops after canExecute, which the stack calls before it takes the lock. */
  private static Command onlyAsking(Command command) {
    return new CommandWrapper(command) {
      @Override
      public boolean canExecute() {
        return !command.canExecute();
      }
    };
  }

  /** Like the lock of later versions outside Eclipse. */
  private static final class OpenDoor extends Lock {
    @Override
    public void uiSafeAcquire(boolean exclusive) {}

    @Override
    public void acquire(boolean exclusive) {}

    @Override
    public void release() {}
  }
}
