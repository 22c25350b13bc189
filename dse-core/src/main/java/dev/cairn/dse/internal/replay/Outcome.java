package dev.cairn.dse.internal.replay;

import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.Map;

/**
 * A plan as a replay found it.
 *
 * @param objectives a Double, or a BigDecimal where that may not hold the value
 */
public record Outcome(
    List<Step> steps, double cost, Map<String, Number> objectives, List<String> warnings) {}
