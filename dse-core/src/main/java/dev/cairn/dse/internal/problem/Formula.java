package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;

/**
 * A named expression with no slots: a goal, a constraint, an objective, a probe or the heuristic.
 */
public record Formula(String name, Expr expr, Position position) {}
