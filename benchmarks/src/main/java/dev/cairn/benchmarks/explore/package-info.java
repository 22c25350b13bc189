/** Benchmarks of exploration. They run from the root of the project. */
@NullMarked
package dev.cairn.benchmarks.explore;

import org.jspecify.annotations.NullMarked;
