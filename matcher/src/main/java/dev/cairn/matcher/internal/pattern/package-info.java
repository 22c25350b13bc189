/** What a checked pattern or expression is. Immutable, and shared between engines and threads. */
@NullMarked
package dev.cairn.matcher.internal.pattern;

import org.jspecify.annotations.NullMarked;
