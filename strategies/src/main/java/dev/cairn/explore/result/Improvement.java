package dev.cairn.explore.result;

import java.time.Duration;

/**
 * A moment at which a run found a better solution than all before. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param time since the search began
 * @param states the states that the run had counted by then
 * @param value the solution's first objective, or its cost if there are no objectives
 */
public record Improvement(Duration time, long states, double value) {}
