package dev.cairn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.explore.result.Status;
import dev.cairn.explore.result.StopReason;
import dev.cairn.explore.strategy.Activation;
import dev.cairn.explore.strategy.Budget;
import dev.cairn.explore.strategy.DesignSpace;
import dev.cairn.explore.strategy.State;
import dev.cairn.explore.strategy.Step;
import dev.cairn.explore.strategy.Strategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CustomStrategyTest {
  private static final Examples.Case CLOUD = Examples.cloud("");
  private static final Examples.Case MAINTENANCE = Examples.of(Examples.MAINTENANCE, "small.xmi");

  private static Result run(Examples.Case example, Strategy strategy) {
    return example.explore(explorer -> explorer.strategy(strategy));
  }

  private static void breadthFirst(DesignSpace space, Budget budget) {
    Deque<State> frontier = new ArrayDeque<>(List.of(space.start()));
    while (!frontier.isEmpty() && budget.remains()) {
      space.moveTo(frontier.remove());
      for (Activation activation : space.activations()) {
        try (Step step = space.fire(activation)) {
          if (step.isNew() && step.keepsConstraints()) {
            frontier.add(step.state());
          }
        }
      }
    }
  }

  /** Never asks the budget, and goes to known states too. */
  private static void endlessWalk(DesignSpace space) {
    State here = space.start();
    while (true) {
      space.moveTo(here);
      List<Activation> activations = space.activations();
      try (Step step = space.fire(activations.get(space.random().nextInt(activations.size())))) {
        here = step.keepsConstraints() ? step.state() : here;
      }
    }
  }

  @Test
  void aBeamSearchFindsAPlanAndClaimsNoMore() {
    Result result = run(MAINTENANCE, new BeamSearch(50));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.strategy()).isEqualTo("custom");
    assertThat(result.best().orElseThrow().length()).isGreaterThanOrEqualTo(17);
  }

  @Test
  void breadthFirstSearchReachesEveryState() {
    Result result =
        run(Examples.cloud("maxUnused=3 databases=3"), CustomStrategyTest::breadthFirst);
    assertThat(result.statistics().states()).isEqualTo(398);
    assertThat(result.best().orElseThrow().length()).isEqualTo(14);
  }

  @Test
  void aStrategyThatGivesUpProvesNothing() {
    assertThat(run(CLOUD, (space, budget) -> {}).status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void limitsHoldWhetherOrNotTheStrategyAsks() {
    Result walk =
        MAINTENANCE.explore(
            explorer -> explorer.strategy((space, budget) -> endlessWalk(space)).maxStates(300));
    assertThat(walk.stoppedBy()).contains(StopReason.MAX_STATES);
    assertThat(walk.statistics().states()).isEqualTo(300);
    Result cancelled =
        MAINTENANCE.explore(
            explorer ->
                explorer.strategy((space, budget) -> endlessWalk(space)).cancelWhen(() -> true));
    assertThat(cancelled.stoppedBy()).contains(StopReason.INTERRUPT);
    Result shallow =
        CLOUD.explore(explorer -> explorer.strategy(CustomStrategyTest::breadthFirst).maxDepth(4));
    assertThat(shallow.stoppedBy()).contains(StopReason.MAX_DEPTH);
    assertThat(shallow.statistics().states()).isEqualTo(1 + 1 + 3 + 7 + 17);
  }

  @Test
  void aStrategyCanReadActivationsAndStates() {
    List<Object> seen = new ArrayList<>();
    run(
        MAINTENANCE,
        (space, budget) -> {
          Activation first = space.activations().get(0);
          seen.addAll(
              List.of(
                  first.rule(),
                  first.priority(),
                  first.arguments(),
                  space.heuristic(),
                  space.distanceToGoals(),
                  space.objectives()));
        });
    assertThat(seen)
        .containsExactly("shutSwitch", 2, Map.of("device", "spine1"), 15.0, 7.0, Map.of());
  }

  @Test
  void misuseIsExplained() {
    List<DesignSpace> leaked = new ArrayList<>();
    run(
        CLOUD,
        (space, budget) -> {
          leaked.add(space);
          Activation first = space.activations().get(0);
          Step step = space.fire(first);
          State next = step.state();
          assertThatThrownBy(() -> space.fire(first)).hasMessageContaining("while a step is open");
          assertThatThrownBy(() -> space.moveTo(next)).hasMessageContaining("while a step is open");
          step.close();
          step.close();
          assertThatThrownBy(step::state).hasMessageContaining("closed");
          space.moveTo(next);
          assertThatThrownBy(() -> space.fire(first)).hasMessageContaining("another state");
        });
    assertThatThrownBy(leaked.get(0)::activations).hasMessageContaining("only during its search");
    assertThatThrownBy(() -> run(CLOUD, (space, budget) -> space.moveTo(leaked.get(0).start())))
        .hasMessageContaining("not of this search");
    assertThatThrownBy(
            () ->
                run(MAINTENANCE, (space, budget) -> space.fire(space.activations().get(0)).state()))
        .hasMessageContaining("breaks a constraint");
  }
}
