package dev.cairn.explore.guide;

import java.util.Map;
import java.util.Set;

/**
 * How rules may bear on each other, by name. What is not listed cannot happen. Immutable and
 * thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param enables for each rule, the rules to which its steps may give a match
 * @param disables for each rule, the rules from which its steps may take a match
 * @param relevant the rules that may matter to a goal, a constraint or an objective, directly or
 *     through other rules
 */
public record RuleDependencies(
    Map<String, Set<String>> enables, Map<String, Set<String>> disables, Set<String> relevant) {}
