/** What every search has: limits, the best solutions so far, and what it has proved. */
@NullMarked
package dev.cairn.explore.internal.run;

import org.jspecify.annotations.NullMarked;
