/**
 * Regression: what must change for the goals to hold, which steps can change it, and what those
 * need first.
 */
@NullMarked
package dev.cairn.explore.internal.need;

import org.jspecify.annotations.NullMarked;
