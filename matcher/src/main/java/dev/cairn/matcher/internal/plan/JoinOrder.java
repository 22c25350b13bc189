package dev.cairn.matcher.internal.plan;

import java.util.List;

/**
 * The order in which a conjunction's atoms are applied.
 *
 * @param segments each is a list of {@link Atom.Derive}, or one other atom. A {@link Question}
 *     reads only variables that earlier segments bind.
 * @param cost the estimated number of rows stored along the way
 * @param rows the estimated number of results
 */
public record JoinOrder(List<List<Atom>> segments, double cost, double rows) {}
