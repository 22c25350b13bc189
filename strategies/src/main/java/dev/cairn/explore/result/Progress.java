package dev.cairn.explore.result;

import java.util.OptionalDouble;

/**
 * A run so far. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param depth the length of the path that the search is on
 * @param solutions the number of solutions that it holds
 * @param best the cost of the best one, or its first objective if there are objectives
 * @param strategy the search that is running; under {@code auto}, the one that it has come to
 */
public record Progress(
    Statistics statistics, int depth, int solutions, OptionalDouble best, String strategy) {}
