package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.live.ChangeWatcher;
import dev.cairn.dse.live.AgendaHistory.Standing;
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
import org.jspecify.annotations.Nullable;

/** The activations of one rule on one agenda, and every move between their states. */
final class LifeCycle implements MatchListener {
  private final LiveRule rule;
  private final Runnable refresh;
  private final Collection<ActivationMonitor> monitors;
  private final Map<Match, LiveActivation> activations = new LinkedHashMap<>();
  private final Set<LiveActivation> enabled = new LinkedHashSet<>();
  private final ChangeWatcher<LiveActivation> attributes =
      new ChangeWatcher<>(EAttribute.class::isInstance, this::noteEdit);
  private final Registration registration;
  private @Nullable AgendaHistory history;
  private boolean hasRunJob;
  private boolean hasEdited;
  private boolean closed;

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

  void keepHistory(@Nullable AgendaHistory newHistory) {
    history = newHistory;
  }

  /** Tells whether its jobs have run with a history kept, and none has edited the model. */
  boolean onlyWatches() {
    return hasRunJob && !hasEdited;
  }

  Standing standingOf(Match match) {
    LiveActivation activation = activations.get(match);
    return activation == null
        ? new Standing(ActivationState.INACTIVE, false)
        : new Standing(activation.state, activation.stale);
  }

  /** Puts an activation back as it was, and then tells it if its match has come or gone since. */
  void restore(Match match, Standing standing) {
    if (closed) {
      return;
    }
    boolean matchesNow = hasMatch(standingOf(match).state());
    LiveActivation activation =
        activations.computeIfAbsent(match, unused -> new LiveActivation(this, match));
    move(activation, standing.state());
    activation.stale = standing.stale();
    attributes.release(activation);
    if (standing.state() != ActivationState.INACTIVE
        && standing.state() != ActivationState.APPEARED
        && rule.hasJob(ActivationState.UPDATED)) {
      attributes.watch(activation, match.values());
    }
    if (matchesNow && !hasMatch(standing.state())) {
      appeared(match);
    } else if (!matchesNow && hasMatch(standing.state())) {
      disappeared(match);
    }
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
      beforeChange(activation);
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
    beforeChange(activation);
    activation.stale = false;
    // A repeating activation goes to the back of the queue, so that the others get their turn.
    enabled.remove(activation);
    move(
        activation,
        before == ActivationState.DISAPPEARED ? ActivationState.INACTIVE : ActivationState.FIRED);
    if (history == null || hasEdited || !rule.hasJob(before)) {
      rule.runJob(before, activation.match());
    } else {
      // A job that throws may have edited.
      hasEdited = true;
      hasEdited = history.edits(() -> rule.runJob(before, activation.match()));
      hasRunJob = true;
    }
  }

  void close() {
    closed = true;
    history = null;
    registration.close();
    List.copyOf(activations.values())
        .forEach(activation -> move(activation, ActivationState.INACTIVE));
  }

  private static boolean hasMatch(ActivationState state) {
    return state != ActivationState.INACTIVE && state != ActivationState.DISAPPEARED;
  }

  private void noteEdit() {
    if (history != null) {
      history.edited();
    }
  }

  private void beforeChange(LiveActivation activation) {
    if (history != null) {
      history.beforeChange(this, activation.match());
    }
  }

  private void move(LiveActivation activation, ActivationState state) {
    beforeChange(activation);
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
