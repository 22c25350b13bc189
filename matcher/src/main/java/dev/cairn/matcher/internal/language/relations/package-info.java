/** Turns patterns, types and paths with arguments into sources. */
@NullMarked
package dev.cairn.matcher.internal.language.relations;

import org.jspecify.annotations.NullMarked;
