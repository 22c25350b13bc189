package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.format.Waves;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.wave.Hazard;
import dev.cairn.dse.internal.wave.StepEffect;
import dev.cairn.dse.internal.wave.WaveProof;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.dse.rule.ActionException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the waves of a plan, and refuses one that is not proved safe in every order. */
final class WaveCheck {
  private final Space space;
  private final Replayer replayer;
  private final List<Step> plan;
  private final WaveProof proof;

  WaveCheck(Space space, Replayer replayer, List<Step> plan) {
    this.space = space;
    this.replayer = replayer;
    this.plan = plan;
    proof = new WaveProof(space, WaveProof.CASES_TO_CHECK);
  }

  void takeAll() {
    for (int i = 0; i < plan.size(); i++) {
      if (plan.get(i).wave() < Math.max(1, i == 0 ? 0 : plan.get(i - 1).wave())) {
        throw StepResolver.refusal(
            plan.get(i), i + 1, "if one step has a wave, all need one, and the waves never fall");
      }
    }
    int start = 0;
    for (List<Step> wave : Waves.of(plan)) {
      take(start, start + wave.size());
      start += wave.size();
    }
  }

  /** A fault of the steps in their own order is told before one of another order. */
  private void take(int start, int end) {
    List<Activation> enabled = new ArrayList<>();
    for (int i = start; i < end; i++) {
      Activation step = resolved(i);
      if (step == null) {
        refuseWaiting(start, i);
      } else {
        enabled.add(step);
      }
    }
    List<Hazard> hazards = new ArrayList<>();
    if (enabled.size() > 1) {
      findHazard(enabled, start, hazards);
    }
    String reason =
        hazards.isEmpty() ? "" : hazards.get(0).reason().apply(place -> name(start + place));
    replayer.beginWave(plan.get(start).wave(), enabled);
    plan.subList(start, end).forEach(replayer::take);
    if (!hazards.isEmpty()) {
      throw unsafe(start + hazards.get(0).culprit(), reason);
    }
  }

  private void findHazard(List<Activation> enabled, int start, List<Hazard> hazards) {
    List<StepEffect> effects = new ArrayList<>();
    for (Activation step : enabled) {
      try {
        effects.add(proof.effectOf(step));
      } catch (ActionException failure) {
        int place = effects.size();
        hazards.add(
            new Hazard(
                List.of(place),
                name -> "if " + name(start + place) + " comes first, " + failure.getMessage()));
        return;
      }
    }
    proof.firstHazard(effects).ifPresent(hazards::add);
  }

  /** Always throws, for a step that is not enabled when its wave starts. */
  private void refuseWaiting(int start, int waiting) {
    for (int i = start; i <= waiting; i++) {
      replayer.take(plan.get(i));
      if (resolved(waiting) != null) {
        throw unsafe(waiting, name(waiting) + " is not enabled until " + name(i) + " has run");
      }
    }
  }

  private @Nullable Activation resolved(int index) {
    try {
      return new StepResolver(space, plan.get(index), index + 1).resolve();
    } catch (PlanException notEnabled) {
      return null;
    }
  }

  private String name(int index) {
    return "step " + (index + 1) + " [" + plan.get(index) + "]";
  }

  private PlanException unsafe(int index, String reason) {
    return new PlanException(
        index + 1, "wave " + plan.get(index).wave() + " is not safe in every order: " + reason);
  }
}
