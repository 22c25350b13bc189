/** Estimates of the way to the goals, of two types: a bound may prove, a guide may only order. */
@NullMarked
package dev.cairn.explore.internal.estimate;

import org.jspecify.annotations.NullMarked;
