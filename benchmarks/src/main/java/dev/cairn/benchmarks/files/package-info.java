/** Loading and saving. */
@NullMarked
package dev.cairn.benchmarks.files;

import org.jspecify.annotations.NullMarked;
