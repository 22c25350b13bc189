/** Integer programs with alternatives, and their solver. */
@NullMarked
package dev.cairn.explore.internal.guidance.program;

import org.jspecify.annotations.NullMarked;
