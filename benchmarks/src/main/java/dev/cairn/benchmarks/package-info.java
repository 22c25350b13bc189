/** What the benchmarks share. */
@NullMarked
package dev.cairn.benchmarks;

import org.jspecify.annotations.NullMarked;
