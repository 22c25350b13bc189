/** Measures the closure algorithms on the random graphs of Szabó's thesis, and beside JGraphT. */
@NullMarked
package dev.cairn.benchmarks.closure;

import org.jspecify.annotations.NullMarked;
