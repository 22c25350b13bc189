/** The search for long plans: lazy best-first search on relaxed plans and novelty. */
@NullMarked
package dev.cairn.explore.internal.relaxed;

import org.jspecify.annotations.NullMarked;
