package dev.cairn.dse.internal.replay;

import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.Map;

/** A plan as a replay found it. */
public record Outcome(List<Step> steps, double cost, Map<String, Double> objectives) {}
