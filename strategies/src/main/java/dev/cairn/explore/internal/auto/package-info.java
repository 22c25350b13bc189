/** The default strategy, which picks and combines the others. */
@NullMarked
package dev.cairn.explore.internal.auto;

import org.jspecify.annotations.NullMarked;
