/** Evolves a population of plans towards the Pareto front. */
@NullMarked
package dev.cairn.explore.internal.evolution;

import org.jspecify.annotations.NullMarked;
