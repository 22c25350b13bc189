/** What a checked problem is. Immutable, and shared between threads. */
@NullMarked
package dev.cairn.dse.internal.problem;

import org.jspecify.annotations.NullMarked;
