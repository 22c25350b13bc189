/** Anytime search for spaces that nobody can exhaust. */
@NullMarked
package dev.cairn.explore.internal.greedy;

import org.jspecify.annotations.NullMarked;
