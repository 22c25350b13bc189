package dev.cairn.explore.internal.ground;

import java.util.List;

/**
 * One way in which a step may go.
 *
 * @param reads the facts that its action read on the way, which must hold for it to go so
 * @param adds all that it may add
 */
record Outcome(List<Reach.Fact> reads, List<Reach.Fact> adds) {}
