/** The memory of a search: which states it has seen, and how to get back to them. */
@NullMarked
package dev.cairn.dse.internal.traversal;

import org.jspecify.annotations.NullMarked;
