package dev.cairn.explore.internal.run;

import dev.cairn.matcher.diagnostic.Position;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a worker has proved and seen, besides its solutions. It can travel between JVMs.
 *
 * @param provedBound the least cost of a plan that is better than the worker's
 * @param sampledLoop a loop of which only some orders were tried
 */
public record Findings(
    double provedBound,
    boolean cutByDepth,
    @Nullable Position sampledLoop,
    Diagnosis.Notes notes,
    List<String> warnings)
    implements Serializable {}
