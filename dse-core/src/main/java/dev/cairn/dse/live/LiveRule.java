package dev.cairn.dse.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Match;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A pattern with a job for each thing that can happen to a match. A job may do anything, such as
 * edit the model or update a view. Immutable and thread-safe; each method returns a changed copy.
 */
public final class LiveRule {
  private final String pattern;
  private final int priority;
  private final boolean repeats;
  private final Map<ActivationState, Consumer<Match>> jobs;

  private LiveRule(
      String pattern, int priority, boolean repeats, Map<ActivationState, Consumer<Match>> jobs) {
    if (repeats
        && (jobs.containsKey(ActivationState.UPDATED)
            || jobs.containsKey(ActivationState.DISAPPEARED))) {
      throw new IllegalArgumentException(
          "Rule '"
              + pattern
              + "' cannot both repeat and have a job for updates or disappearance; use two rules");
    }
    this.pattern = pattern;
    this.priority = priority;
    this.repeats = repeats;
    this.jobs = jobs;
  }

  /** Returns a rule that has the pattern's name, priority 0 and no job. */
  public static LiveRule of(String pattern) {
    return new LiveRule(requireNonNull(pattern), 0, false, Map.of());
  }

  /** Sets the job for a new match. Without one, such an activation fires and does nothing. */
  public LiveRule onAppear(Consumer<Match> job) {
    return with(ActivationState.APPEARED, job);
  }

  /** Sets the job for a fired match in which an attribute of an object has changed. */
  public LiveRule onUpdate(Consumer<Match> job) {
    return with(ActivationState.UPDATED, job);
  }

  /** Sets the job for a fired match that is gone. */
  public LiveRule onDisappear(Consumer<Match> job) {
    return with(ActivationState.DISAPPEARED, job);
  }

  /**
   * Lets a fired activation run the job for appearance again, for as long as its match lasts.
   *
   * @throws IllegalArgumentException if the rule has, or later gets, one of the other two jobs
   */
  public LiveRule repeating() {
    return new LiveRule(pattern, priority, true, jobs);
  }

  /** Sets the priority; lower numbers fire first. */
  public LiveRule priority(int newPriority) {
    return new LiveRule(pattern, newPriority, repeats, jobs);
  }

  /** Returns the priority. */
  public int priority() {
    return priority;
  }

  /** Returns the name of the pattern, which is the rule's name too. */
  public String pattern() {
    return pattern;
  }

  boolean repeats() {
    return repeats;
  }

  boolean hasJob(ActivationState state) {
    return jobs.containsKey(state == ActivationState.FIRED ? ActivationState.APPEARED : state);
  }

  void runJob(ActivationState state, Match match) {
    jobs.getOrDefault(
            state == ActivationState.FIRED ? ActivationState.APPEARED : state, ignored -> {})
        .accept(match);
  }

  private LiveRule with(ActivationState state, Consumer<Match> job) {
    Map<ActivationState, Consumer<Match>> more = new EnumMap<>(ActivationState.class);
    more.putAll(jobs);
    more.put(state, requireNonNull(job));
    return new LiveRule(pattern, priority, repeats, more);
  }
}
