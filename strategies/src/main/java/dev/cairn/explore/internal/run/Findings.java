package dev.cairn.explore.internal.run;

import java.io.Serializable;
import java.util.List;

/**
 * What a worker has proved and seen, besides its solutions. It can travel between JVMs.
 *
 * @param provedBound the least cost of a plan that is better than the worker's
 */
public record Findings(
    double provedBound, boolean cutByDepth, Diagnosis.Notes notes, List<String> warnings)
    implements Serializable {}
