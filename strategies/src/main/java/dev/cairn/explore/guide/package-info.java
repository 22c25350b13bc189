/** What users can tell the strategy {@code guided}, and what their criteria see. */
@NullMarked
package dev.cairn.explore.guide;

import org.jspecify.annotations.NullMarked;
