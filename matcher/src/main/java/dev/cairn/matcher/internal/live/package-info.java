/** Runs a network on a live EMF model: reads, listeners, and the reuse of memory. */
@NullMarked
package dev.cairn.matcher.internal.live;

import org.jspecify.annotations.NullMarked;
