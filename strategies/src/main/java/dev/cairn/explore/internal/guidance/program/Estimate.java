package dev.cairn.explore.internal.guidance.program;

import it.unimi.dsi.fastutil.longs.LongList;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the cheapest solution of a program.
 *
 * @param bound proved to be no more than its cost; infinite if there is no solution
 * @param vector the solution, if one was found
 */
public record Estimate(double bound, @Nullable LongList vector) {
  public static final Estimate UNKNOWN = new Estimate(0, null);
}
