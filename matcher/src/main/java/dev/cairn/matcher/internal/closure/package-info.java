/** What the closure algorithms offer to the public API, and how they report changes. */
@NullMarked
package dev.cairn.matcher.internal.closure;

import org.jspecify.annotations.NullMarked;
