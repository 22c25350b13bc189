/** The railway queries in Cairn and in Drools: first evaluation, recheck after edits, and heap. */
@NullMarked
package dev.cairn.benchmarks.railway;

import org.jspecify.annotations.NullMarked;
