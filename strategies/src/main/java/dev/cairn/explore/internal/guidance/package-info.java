/** The strategy {@code guided}: best-first search on the bounds of a Petri net. */
@NullMarked
package dev.cairn.explore.internal.guidance;

import org.jspecify.annotations.NullMarked;
