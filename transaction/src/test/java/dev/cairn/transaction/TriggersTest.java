package dev.cairn.transaction;

import static dev.cairn.transaction.Site.get;
import static dev.cairn.transaction.Site.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.live.Agenda;
import dev.cairn.dse.live.LiveRule;
import dev.cairn.dse.live.RunawayException;
import dev.cairn.dse.live.Triggers;
import dev.cairn.matcher.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.transaction.ResourceSetChangeEvent;
import org.eclipse.emf.transaction.ResourceSetListenerImpl;
import org.eclipse.emf.transaction.RollbackException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriggersTest {
  private static final String ALARM =
      """
      pattern has(n: java String) { Switch.name(_, n); }
      rule add(c: Datacenter) { Host.cpu(_, 0); neg find has("alarm"); }
      then { let s = new Switch; s.name = "alarm"; c.switches += s; }
      rule drop(s: Switch) { Switch.name(s, "alarm"); neg Host.cpu(_, 0); } then { delete s; }
      """;

  private final Site site = new Site();
  private final Agenda agenda = Agenda.on(site.model, Site.PATTERNS);
  private final Triggers triggers = Triggers.on(agenda);
  private final List<RuntimeException> failures = new ArrayList<>();
  private final EObject host = site.find("h1-1");

  @AfterEach
  void nothingFailedUnseenAndNothingStays() {
    triggers.close();
    agenda.close();
    assertThat(failures).isEmpty();
    assertThat(host.eAdapters()).as("the domain's recorder").hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void triggeredEditsAreUndoneOnceWithTheirCommand(boolean recording) {
    agenda.add(LiveRule.of("dead").onAppear(counting(1)).onDisappear(counting(-1)));
    triggers.follow(site.stack, failures::add);
    Command command =
        recording
            ? site.command(() -> site.kill("h1-1"))
            : SetCommand.create(site.domain, host, Site.feature(host, "cpu"), 0);
    site.stack.execute(command);
    assertThat(counter()).isEqualTo(2);
    assertThat(site.stack.getUndoCommand().getLabel()).isEqualTo(command.getLabel());
    site.stack.undo();
    assertThat(site.isAsMarked()).isTrue();
    assertThat(agenda.activations()).isEmpty();
    site.stack.redo();
    assertThat(counter()).isEqualTo(2);
    site.write(() -> set(host, "cpu", 8));
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void anUndoIsNotAnsweredByAnInverseThatIsNone() {
    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")).onDisappear(zoning("revived")));
    triggers.follow(site.stack, failures::add);
    site.write(() -> site.kill("h1-1"));
    assertThat(get(host, "zone")).isEqualTo("dead");
    site.stack.undo();
    assertThat(site.isAsMarked()).isTrue();
    site.stack.redo();
    assertThat(get(host, "zone")).isEqualTo("dead");
  }

  @Test
  void aProblemsRulesAreUndoneAndRedone() {
    try (Triggers alarms = Triggers.on(site.model, Site.parse(ALARM))) {
      alarms.follow(site.stack, failures::add);
      site.write(() -> site.kill("h1-1"));
      String after = site.xmi();
      assertThat(after).containsOnlyOnce("alarm");
      site.stack.undo();
      assertThat(site.isAsMarked()).isTrue();
      site.stack.redo();
      assertThat(site.xmi()).isEqualTo(after);
      site.write(() -> set(host, "cpu", 8));
      assertThat(site.isAsMarked()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aVetoLeavesTheModelAndTheAgendaAsTheyWere(boolean afterFiring) {
    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")).onDisappear(zoning("alive")));
    site.transactions.follow(triggers);
    AtomicBoolean veto =
        site.vetoWhen(afterFiring, () -> !afterFiring || get(host, "zone").equals("dead"));
    assertThatThrownBy(() -> site.transactions.write("Kill", () -> site.kill("h1-1")))
        .isInstanceOf(RollbackException.class);
    assertThat(site.isAsMarked()).isTrue();
    assertThat(agenda.activations()).isEmpty();
    veto.set(false);
    site.write(() -> site.kill("h1-1"));
    assertThat(get(host, "zone")).isEqualTo("dead");
  }

  @Test
  void editFiresInsideOrAroundACommand() {
    agenda.add(LiveRule.of("dead").onAppear(counting(1)).onDisappear(counting(-1)));
    site.write(() -> triggers.edit(() -> site.kill("h1-1")));
    assertThat(counter()).isEqualTo(2);
    site.stack.undo();
    assertThat(triggers.fireAll()).isZero();
    assertThat(site.isAsMarked()).isTrue();

    assertThat(triggers.edit(() -> site.write(() -> site.kill("h1-2")))).isOne();
    assertThat(counter()).isEqualTo(2);
    site.stack.undo();
    assertThat(triggers.fireAll()).isZero();
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void fireAllStartsATransactionIfItNeedsOne() {
    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")));
    site.write(() -> site.kill("h1-1"));
    site.mark();
    AtomicBoolean veto = site.veto();
    assertThatThrownBy(triggers::fireAll).hasMessageContaining("vetoed");
    assertThat(site.isAsMarked()).isTrue();
    veto.set(false);
    assertThat(triggers.fireAll()).isOne();
    assertThat(get(host, "zone")).isEqualTo("dead");
  }

  @Test
  void anApplicationsOwnListenerMayFireThem() {
    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")));
    site.domain.addResourceSetListener(
        new ResourceSetListenerImpl() {
          @Override
          public boolean isAggregatePrecommitListener() {
            return true;
          }

          @Override
          public Command transactionAboutToCommit(ResourceSetChangeEvent event) {
            return agenda.activations().isEmpty() ? null : site.command(triggers::fireAll);
          }
        });
    site.write(() -> site.kill("h1-1"));
    assertThat(get(host, "zone")).isEqualTo("dead");
    site.stack.undo();
    assertThat(site.isAsMarked()).isTrue();
    site.stack.redo();
    assertThat(get(host, "zone")).isEqualTo("dead");
  }

  @Test
  void aTransactionThatIsNoCommandFiresThemToo() throws Exception {
    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")));
    triggers.follow(site.stack, failures::add);
    site.writeWithNoCommand(() -> site.kill("h1-1"));
    assertThat(get(host, "zone")).isEqualTo("dead");
    site.mark();
    site.stack.flush();
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void aRuleThatOnlyKeepsAViewHearsOfUndoAndRollback() {
    List<Match> board = new ArrayList<>();
    agenda.add(LiveRule.of("dead").onAppear(board::add).onDisappear(board::remove));
    triggers.follow(site.stack, failures::add);
    site.write(() -> site.kill("h1-1"));
    assertThat(board).hasSize(1);
    site.stack.undo();
    assertThat(board).isEmpty();
    site.stack.redo();
    assertThat(board).hasSize(1);

    agenda.add(LiveRule.of("dead").onAppear(zoning("dead")));
    site.vetoWhen(true, () -> board.size() > 1);
    site.write(() -> site.kill("h1-2"));
    assertThat(get(site.find("h1-2"), "cpu")).isEqualTo(8);
    assertThat(board).hasSize(1);
  }

  @Test
  void aRunawayVetoesItsTransaction() {
    agenda.add(LiveRule.of("dead").onAppear(counting(1)).repeating());
    site.transactions.follow(triggers.limit(10));
    assertThatThrownBy(() -> site.transactions.write("Kill", () -> site.kill("h1-1")))
        .isInstanceOfSatisfying(
            RollbackException.class,
            veto ->
                assertThat(veto.getStatus().getException()).isInstanceOf(RunawayException.class));
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void aStepThatIsOnlyTriedIsNotCommitted() {
    String blocked =
        """
        rule kill(h: Host) { Host.cpu(h, 8); } then { h.cpu = 0; }
        constraint alive: neg Host.cpu(_, 0);
        """;
    AtomicInteger heard = site.committedNotifications();
    try (Triggers one = Triggers.on(site.model, Site.parse(blocked));
        Triggers other = Triggers.on(site.model, Site.parse(blocked))) {
      site.transactions.follow(one);
      site.transactions.follow(other);
      site.write(() -> set(host, "zone", "new"));
    }
    assertThat(heard).hasValue(1);
    assertThat(site.logged).isEmpty();
  }

  /** The counter must always be one more than the dead hosts, and each undo must be exact. */
  @Test
  void anyHistoryOfCommitsVetoesUndosAndRedosKeepsTheCount() {
    AtomicInteger updates = new AtomicInteger();
    agenda.add(LiveRule.of("dead").onAppear(counting(1)).onDisappear(counting(-1)));
    agenda.add(LiveRule.of("dead").onAppear(match -> tally("svc2")));
    agenda.add(
        LiveRule.of("dead")
            .onUpdate(
                match -> {
                  updates.incrementAndGet();
                  tally("svc3");
                }));
    site.transactions.follow(triggers);
    Random random = new Random(1);
    AtomicBoolean early = site.veto();
    AtomicBoolean late = site.vetoWhen(true, () -> random.nextBoolean());
    List<EObject> hosts = Site.list(site.root(), "hosts");
    Deque<String> past = new ArrayDeque<>();
    for (int round = 0; round < 1500; round++) {
      String before = site.xmi();
      int choice = random.nextInt(6);
      early.set(choice == 0);
      late.set(choice == 1);
      if (choice == 2 && site.stack.canUndo()) {
        site.stack.undo();
        assertThat(site.xmi()).isEqualTo(past.pop());
      } else if (choice == 3 && site.stack.canRedo()) {
        past.push(before);
        site.stack.redo();
      } else {
        try {
          site.transactions.write("Edit", () -> editAtRandom(hosts, random));
          past.push(before);
        } catch (RollbackException veto) {
          assertThat(site.xmi()).isEqualTo(before);
        }
      }
      assertThat(agenda.activations()).as("round " + round).isEmpty();
      assertThat(counter()).isEqualTo(1 + agenda.engine().count("dead"));
    }
    assertThat(updates.get()).isPositive();
  }

  private void editAtRandom(List<EObject> hosts, Random random) {
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      set(
          hosts.get(random.nextInt(hosts.size())),
          random.nextBoolean() ? "cpu" : "memory",
          random.nextInt(2));
      if (random.nextInt(4) == 0) {
        triggers.fireAll();
      } else if (random.nextInt(4) == 0) {
        agenda.activations();
      }
    }
  }

  private int counter() {
    return (int) get(site.find("svc1"), "minZones");
  }

  private void tally(String service) {
    set(site.find(service), "minZones", (int) get(site.find(service), "minZones") + 1);
  }

  private Consumer<Match> counting(int amount) {
    return match -> set(site.find("svc1"), "minZones", counter() + amount);
  }

  private static Consumer<Match> zoning(String zone) {
    return match -> set(match.get("h"), "zone", zone);
  }
}
