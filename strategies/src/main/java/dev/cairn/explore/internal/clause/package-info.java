/**
 * Patterns unfolded into clauses over the facts that rules change, and the questions that can be
 * asked of a clause.
 */
@NullMarked
package dev.cairn.explore.internal.clause;

import org.jspecify.annotations.NullMarked;
