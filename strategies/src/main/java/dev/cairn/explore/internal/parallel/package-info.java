/** Spreads a run over threads, each with a space of its own. */
@NullMarked
package dev.cairn.explore.internal.parallel;

import org.jspecify.annotations.NullMarked;
