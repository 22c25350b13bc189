package dev.cairn.explore.result;

import java.time.Duration;

/**
 * The work of a run.
 *
 * @param states the states kept that keep the constraints
 * @param firings the steps tried
 * @param time without loading the problem and the model
 */
public record Statistics(long states, long firings, Duration time) {}
