package dev.cairn.dse.live;

import static dev.cairn.dse.live.ActivationState.APPEARED;
import static dev.cairn.dse.live.ActivationState.FIRED;
import static dev.cairn.dse.live.ActivationState.INACTIVE;
import static dev.cairn.dse.live.ActivationState.UPDATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.Registration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgendaTest {
  private final Fleet fleet = new Fleet();
  private final EObject van = fleet.add("a", 10);
  private final Patterns patterns =
      fleet.patterns(
          "pattern heavy(van: Van) { check(van.load > 5); } pattern any(van: Van) { Van(van); }");
  private final Agenda agenda = Agenda.on(fleet.depot, patterns);
  private final List<String> jobs = new ArrayList<>();
  private final LiveRule plain = LiveRule.of("heavy").onAppear(match -> jobs.add("appear"));
  private final LiveRule full =
      plain.onUpdate(match -> jobs.add("update")).onDisappear(match -> jobs.add("disappear"));

  /** Each row starts with a match that has just appeared, and tests the move of its last event. */
  @ParameterizedTest
  @CsvSource({
    "'', APPEARED, true, ''",
    "go, INACTIVE, false, ''",
    "edit, APPEARED, true, ''",
    "fire, FIRED, false, appear",
    "edit fire, FIRED, false, appear",
    "fire fire, FIRED, false, appear",
    "fire edit, UPDATED, true, appear",
    "fire edit edit, UPDATED, true, appear",
    "fire edit fire, FIRED, false, appear update",
    "fire edit fire edit, UPDATED, true, appear update",
    "fire go, DISAPPEARED, true, appear",
    "fire edit go, DISAPPEARED, true, appear",
    "fire go come, FIRED, false, appear",
    "fire go edit come, UPDATED, true, appear",
    "fire edit go come, UPDATED, true, appear",
    "fire go fire, INACTIVE, false, appear disappear",
    "fire go fire come, INACTIVE, false, appear disappear",
    "fire touch, FIRED, false, appear",
    "fire link, FIRED, false, appear"
  })
  void followsTheLifeCycle(
      String events, ActivationState state, boolean enabled, String expectedJobs) {
    LiveActivation activation = after(full, events);
    assertThat(activation.state()).isEqualTo(state);
    assertThat(activation.isEnabled()).isEqualTo(enabled);
    assertThat(agenda.activations().contains(activation)).isEqualTo(enabled);
    assertThat(String.join(" ", jobs)).isEqualTo(expectedJobs);
  }

  @Test
  void aRuleHasOnlyTheStatesForWhichItHasJobs() {
    LiveActivation activation = after(plain, "fire edit");
    assertThat(activation.state()).isEqualTo(FIRED);
    fleet.vans().clear();
    assertThat(activation.state()).isEqualTo(INACTIVE);
    fleet.vans().add(van);
    assertThat(agenda.activations())
        .doesNotContain(activation)
        .map(LiveActivation::state)
        .containsExactly(APPEARED);
  }

  @Test
  void repeatingActivationsTakeTurns() {
    LiveActivation first = after(plain.repeating(), "fire fire");
    assertThat(first.state()).isEqualTo(FIRED);
    assertThat(jobs).containsExactly("appear", "appear");
    EObject other = fleet.add("b", 10);
    first.fire();
    assertThat(agenda.activations())
        .map(each -> each.match().get("van"))
        .containsExactly(other, van);
    assertThatThrownBy(full::repeating).hasMessageContaining("cannot both repeat");
    assertThatThrownBy(() -> plain.repeating().onUpdate(match -> {}))
        .hasMessageContaining("cannot both repeat");
  }

  @Test
  void monitorsCollectOnTheirOwn() {
    LiveActivation first = after(full, "");
    ActivationMonitor all = agenda.monitor();
    ActivationMonitor later = agenda.monitor();
    later.clear();
    fleet.add("b", 10);
    LiveActivation second = agenda.activations().get(1);
    assertThat(all.activations()).containsExactly(first, second);
    assertThat(later.activations()).containsExactly(second);
    first.fire();
    assertThat(all.activations()).containsExactly(second);
    all.close();
    van.eSet(fleet.load, 11);
    assertThat(later.activations()).containsExactly(second, first);
    assertThat(all.activations()).isEmpty();
  }

  @Test
  void agendasAreIndependent() {
    LiveActivation own = after(full, "fire edit");
    EObject copy = EcoreUtil.copy(fleet.depot);
    try (Agenda sameModel = Agenda.on(fleet.depot, patterns);
        Agenda otherModel = Agenda.on(copy, patterns)) {
      sameModel.add(full);
      otherModel.add(full);
      assertThat(sameModel.activations()).map(LiveActivation::state).containsExactly(APPEARED);
      assertThat(own.state()).isEqualTo(UPDATED);
      van.eSet(fleet.load, 0);
      assertThat(sameModel.activations()).isEmpty();
      assertThat(otherModel.activations()).hasSize(1);
    }
  }

  @Test
  void ordersByPriorityAndLetsGoOfRulesAndTheModel() {
    agenda.add(full);
    Registration urgent = agenda.add(LiveRule.of("any").priority(-1));
    List<LiveActivation> both = agenda.activations();
    assertThat(both).map(each -> each.rule().pattern()).containsExactly("any", "heavy");
    urgent.close();
    assertThat(both.get(0).fire()).isFalse();
    assertThat(agenda.next().orElseThrow().fire()).isTrue();
    agenda.close();
    assertThat(both.get(1).state()).isEqualTo(INACTIVE);
    assertThat(fleet.adapters()).isZero();
    assertThatThrownBy(agenda::activations).hasMessageContaining("closed");
  }

  private LiveActivation after(LiveRule rule, String events) {
    agenda.add(rule);
    LiveActivation activation = agenda.next().orElseThrow();
    for (String event : events.split(" ", -1)) {
      switch (event) {
        case "fire" -> activation.fire();
        case "go" -> fleet.vans().remove(van);
        case "come" -> fleet.vans().add(van);
        case "edit" -> van.eSet(fleet.name, van.eGet(fleet.name) + "'");
        case "touch" -> van.eSet(fleet.load, van.eGet(fleet.load));
        case "link" -> van.eSet(fleet.tows, van);
        default -> assertThat(event).isEmpty();
      }
      agenda.next();
    }
    return activation;
  }
}
