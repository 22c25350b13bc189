package dev.cairn.explore;

import dev.cairn.explore.strategy.Activation;
import dev.cairn.explore.strategy.Budget;
import dev.cairn.explore.strategy.DesignSpace;
import dev.cairn.explore.strategy.State;
import dev.cairn.explore.strategy.Step;
import dev.cairn.explore.strategy.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps the most promising states of each depth. The manual shows this class. */
record BeamSearch(int width) implements Strategy {
  private record Candidate(State state, double estimate) {}

  @Override
  public void search(DesignSpace space, Budget budget) {
    List<State> beam = List.of(space.start());
    while (!beam.isEmpty() && budget.remains()) {
      List<Candidate> next = new ArrayList<>();
      for (State state : beam) {
        space.moveTo(state);
        for (Activation activation : space.activations()) {
          try (Step step = space.fire(activation)) {
            if (step.isNew()) {
              if (space.meetsGoals()) {
                return;
              }
              next.add(new Candidate(step.state(), step.pathCost() + space.heuristic()));
            }
          }
        }
      }
      next.sort(Comparator.comparingDouble(Candidate::estimate));
      beam = next.stream().limit(width).map(Candidate::state).toList();
    }
  }
}
