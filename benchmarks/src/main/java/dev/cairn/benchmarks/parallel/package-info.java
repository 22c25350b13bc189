/** The matcher's threads beside the sequential engine. */
@NullMarked
package dev.cairn.benchmarks.parallel;

import org.jspecify.annotations.NullMarked;
