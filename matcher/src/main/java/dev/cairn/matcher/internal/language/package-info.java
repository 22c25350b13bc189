/** Compiles the text of the pattern language into checked patterns. */
@NullMarked
package dev.cairn.matcher.internal.language;

import org.jspecify.annotations.NullMarked;
