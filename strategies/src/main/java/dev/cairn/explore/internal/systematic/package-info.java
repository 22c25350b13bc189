/** Searches that can cover the whole space, and so prove their answers. */
@NullMarked
package dev.cairn.explore.internal.systematic;

import org.jspecify.annotations.NullMarked;
