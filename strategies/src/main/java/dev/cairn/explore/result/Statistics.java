package dev.cairn.explore.result;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The work of a run. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param states the states kept that keep the constraints
 * @param firings the steps tried
 * @param time without loading the problem and the model
 * @param bound a cost that no plan is below, as proved so far; empty if the problem has objectives,
 *     is proved to have no plan, or has a heuristic that was caught overestimating
 */
public record Statistics(long states, long firings, Duration time, OptionalDouble bound) {}
