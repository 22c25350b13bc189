package dev.cairn.explore.guide;

import java.util.Map;
import java.util.Optional;

/**
 * A state and the path to it, as a criterion sees them. Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param occurrences for each rule, how often the path has used it
 * @param vector for each rule, its further uses in a cheapest way to the goals in the Petri net;
 *     absent if there is none, or the solver gave none
 * @param marking for each place of the net, such as {@code DbNode} or {@code Host[outdated=true]},
 *     its count
 */
public record Situation(
    Map<String, Long> occurrences,
    Optional<Map<String, Long>> vector,
    Map<String, Long> marking,
    RuleDependencies dependencies) {}
