/** Benchmarks of stochastic simulation. Run them from the project's root. */
@NullMarked
package dev.cairn.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
