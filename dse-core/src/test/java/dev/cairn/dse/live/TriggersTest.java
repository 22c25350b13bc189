package dev.cairn.dse.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriggersTest {
  private static final String RULES =
      """
      rule cap(van: Van) { check(van.load > 5); } then { van.load -= 1; }
      rule scrap(van: Van) { check(van.load < 0); } then { delete van; }
      """;

  private final Fleet fleet = new Fleet();
  private final EObject van = fleet.add("a", 0);
  private final Agenda agenda =
      Agenda.on(
          fleet.depot,
          fleet.patterns(
              """
      pattern heavy(van: Van) { check(van.load > 5); }
      pattern light(van: Van) { check(van.load <= 5); }
      pattern any(van: Van) { Van(van); }
      """));
  private final List<String> log = new ArrayList<>();
  private final List<RuntimeException> failures = new ArrayList<>();
  private final CommandStack stack = new BasicCommandStack();

  @Test
  void firesByPriorityOnceTheOutermostEditIsComplete() {
    agenda.add(logging("any").priority(2));
    agenda.add(logging("heavy").priority(1));
    Triggers triggers = Triggers.on(agenda);
    assertThat(
            triggers.edit(
                () -> {
                  triggers.edit(() -> fleet.add("b", 9));
                  log.add("edited");
                }))
        .isEqualTo(3);
    assertThat(log).containsExactly("edited", "heavy b", "any a", "any b");
  }

  @Test
  void aStrategyChoosesAndMayStop() {
    fleet.add("b", 0);
    fleet.add("c", 0);
    agenda.add(logging("any"));
    Triggers.on(agenda, from -> from.activations().stream().skip(1).reduce((first, last) -> last))
        .fireAll();
    assertThat(log).containsExactly("any c", "any b");
  }

  @Test
  void answersCommandsAndTheirUndoWithoutJoiningTheStack() {
    agenda.add(
        LiveRule.of("heavy")
            .onAppear(match -> van.eSet(fleet.name, "heavy"))
            .onDisappear(match -> van.eSet(fleet.name, "light")));
    Triggers triggers = Triggers.on(agenda);
    triggers.follow(stack, failures::add);
    stack.execute(fleet.loading(van, 9));
    assertThat(van.eGet(fleet.name)).isEqualTo("heavy");
    stack.undo();
    assertThat(van.eGet(fleet.name)).isEqualTo("light");
    assertThat(stack.canUndo()).isFalse();
    stack.redo();
    assertThat(van.eGet(fleet.name)).isEqualTo("heavy");
    triggers.close();
    stack.undo();
    assertThat(van.eGet(fleet.name)).isEqualTo("heavy");
    assertThat(failures).isEmpty();
  }

  @Test
  void aRunawayNamesOnlyTheRulesThatKeepFiring() {
    agenda.add(logging("any"));
    agenda.add(LiveRule.of("heavy").onAppear(match -> van.eSet(fleet.load, 0)));
    agenda.add(LiveRule.of("light").onAppear(match -> van.eSet(fleet.load, 9)));
    Triggers.on(agenda).limit(50).follow(stack, failures::add);
    Command command = fleet.loading(van, 1);
    stack.execute(command);
    assertThat(failures)
        .singleElement()
        .isInstanceOfSatisfying(
            RunawayException.class,
            runaway -> {
              assertThat(runaway.rules()).containsExactly("heavy", "light");
              assertThat(runaway).hasMessageContaining("50 firings; still firing: heavy, light");
            });
    assertThat(stack.getMostRecentCommand()).isSameAs(command);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesToFireWithinANotification(boolean fromFile) {
    agenda.add(LiveRule.of("heavy").onAppear(match -> van.eSet(fleet.load, 5)));
    Triggers triggers =
        fromFile ? Triggers.on(fleet.depot, fleet.problem(RULES)) : Triggers.on(agenda);
    van.eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              public void notifyChanged(Notification event) {
                triggers.fireAll();
              }
            });
    assertThatThrownBy(() -> van.eSet(fleet.load, 6))
        .hasMessageContaining("within an EMF notification");
    assertThat(fleet.loads()).containsExactly(6);
  }

  @Test
  void aProblemsRulesFollowRandomEdits() {
    agenda.close();
    Random random = new Random(1);
    List<EObject> known = new ArrayList<>(List.of(van));
    try (Triggers triggers = Triggers.on(fleet.depot, fleet.problem(RULES))) {
      for (int round = 0; round < 300; round++) {
        known.add(fleet.add("v" + round, random.nextInt(12) - 2));
        EObject some = known.get(random.nextInt(known.size()));
        some.eSet(fleet.load, random.nextInt(12) - 2);
        if (!fleet.vans().remove(some)) {
          fleet.vans().add(some);
        }
        List<Integer> expected =
            fleet.loads().stream()
                .map(load -> Math.min(5, (int) load))
                .filter(load -> load >= 0)
                .toList();
        triggers.fireAll();
        assertThat(fleet.loads()).isEqualTo(expected);
      }
      assertThat(triggers.limit(3).edit(() -> fleet.add("just", 8))).isEqualTo(3);
      assertThatThrownBy(() -> triggers.edit(() -> fleet.add("over", 9)))
          .hasMessageContaining("still firing: cap.");
    }
    assertThat(fleet.adapters()).isZero();
  }

  @Test
  void aRulesLimitCountsWithinEachCascade() {
    Triggers triggers =
        Triggers.on(
            fleet.depot, fleet.problem("rule fill(van: Van) limit 2 {} then { van.load += 1; }"));
    assertThat(triggers.fireAll() + triggers.fireAll()).isEqualTo(4);
  }

  private LiveRule logging(String pattern) {
    return LiveRule.of(pattern)
        .onAppear(
            match -> log.add(pattern + " " + match.get("van", EObject.class).eGet(fleet.name)));
  }
}
