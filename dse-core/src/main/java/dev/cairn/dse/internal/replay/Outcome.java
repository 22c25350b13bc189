package dev.cairn.dse.internal.replay;

import dev.cairn.dse.plan.Step;
import java.util.List;
import java.util.Map;

/**
 * A plan as a replay found it.
 *
 * @param objectives a Double, or a BigDecimal where that may not hold the value
 * @param durations the expected time of each wave; none if there is no wave or no delay
 */
public record Outcome(
    List<Step> steps,
    double cost,
    Map<String, Number> objectives,
    List<String> warnings,
    List<Double> durations) {}
