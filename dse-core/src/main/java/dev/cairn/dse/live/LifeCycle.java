package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.live.ChangeWatcher;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.Registration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;

/** The activations of one rule on one agenda, and every move between their states. */
final class LifeCycle implements MatchListener {
  private final LiveRule rule;
  private final Runnable refresh;
  private final Collection<ActivationMonitor> monitors;
  private final Map<Match, LiveActivation> activations = new LinkedHashMap<>();
  private final Set<LiveActivation> enabled = new LinkedHashSet<>();
  private final ChangeWatcher<LiveActivation> attributes =
      new ChangeWatcher<>(EAttribute.class::isInstance);
  private final Registration registration;

  LifeCycle(LiveRule rule, Query query, Runnable refresh, Collection<ActivationMonitor> monitors) {
    this.rule = rule;
    this.refresh = refresh;
    this.monitors = monitors;
    registration = query.replayAndListen(this);
  }

  LiveRule rule() {
    return rule;
  }

  void refresh() {
    refresh.run();
  }

  /** Returns those that can fire, the longest waiting first. */
  Set<LiveActivation> enabled() {
    return enabled;
  }

  boolean enables(ActivationState state) {
    return state == ActivationState.FIRED ? rule.repeats() : state != ActivationState.INACTIVE;
  }

  @Override
  public void appeared(Match match) {
    LiveActivation activation =
        activations.computeIfAbsent(match, unused -> new LiveActivation(this, match));
    if (activation.state == ActivationState.INACTIVE) {
      move(activation, ActivationState.APPEARED);
    } else {
      move(activation, activation.stale ? ActivationState.UPDATED : ActivationState.FIRED);
    }
  }

  @Override
  public void disappeared(Match match) {
    LiveActivation activation = requireNonNull(activations.get(match));
    boolean owesJob =
        activation.state != ActivationState.APPEARED && rule.hasJob(ActivationState.DISAPPEARED);
    move(activation, owesJob ? ActivationState.DISAPPEARED : ActivationState.INACTIVE);
  }

  void noteUpdates() {
    for (LiveActivation activation : attributes.takeAffected()) {
      activation.stale = true;
      if (activation.state == ActivationState.FIRED) {
        move(activation, ActivationState.UPDATED);
      }
    }
  }

  void fire(LiveActivation activation) {
    ActivationState before = activation.state;
    if (before == ActivationState.APPEARED && rule.hasJob(ActivationState.UPDATED)) {
      attributes.watch(activation, activation.match().values());
    }
    activation.stale = false;
    // A repeating activation goes to the back of the queue, so that the others get their turn.
    enabled.remove(activation);
    move(
        activation,
        before == ActivationState.DISAPPEARED ? ActivationState.INACTIVE : ActivationState.FIRED);
    rule.runJob(before, activation.match());
  }

  void close() {
    registration.close();
    List.copyOf(activations.values())
        .forEach(activation -> move(activation, ActivationState.INACTIVE));
  }

  private void move(LiveActivation activation, ActivationState state) {
    activation.state = state;
    if (enables(state)) {
      enabled.add(activation);
      monitors.forEach(monitor -> monitor.add(activation));
    } else {
      enabled.remove(activation);
      monitors.forEach(monitor -> monitor.remove(activation));
    }
    if (state == ActivationState.INACTIVE) {
      activations.remove(activation.match());
      attributes.release(activation);
    }
  }
}
