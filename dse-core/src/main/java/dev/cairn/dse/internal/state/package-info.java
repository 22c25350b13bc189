/** Exact state codes: 128 bits that are equal when two models are the same up to renaming. */
@NullMarked
package dev.cairn.dse.internal.state;

import org.jspecify.annotations.NullMarked;
