package dev.cairn.matcher.internal.pattern;

import java.util.List;

/**
 * One alternative of a pattern. Every variable is bound, and the parameters' declared types are
 * among the constraints.
 *
 * @param variables the names by index, parameters first
 */
public record Body(List<String> variables, List<Constraint> constraints) {}
