package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.List;

/** What a back end evaluates: the union of some conjunctions. */
public record Disjunction(
    String name, int arity, Pattern.Hint hint, List<Conjunction> alternatives) {}
