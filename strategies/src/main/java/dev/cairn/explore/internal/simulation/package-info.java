/** Stochastic simulation: timers for activations, and the time averages of probes. */
@NullMarked
package dev.cairn.explore.internal.simulation;

import org.jspecify.annotations.NullMarked;
