/**
 * Counts states and finds the cheapest plans in rounds, with all states partitioned by their codes.
 */
@NullMarked
package dev.cairn.cluster.levels;

import org.jspecify.annotations.NullMarked;
