package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.internal.language.PatternSet;

/** A checked problem with its patterns, which also hold the warnings. */
public record CompiledProblem(ProblemDefinition definition, PatternSet patterns) {}
