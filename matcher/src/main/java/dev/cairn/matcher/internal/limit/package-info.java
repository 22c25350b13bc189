/** What keeps large or deep input from exhausting the stack, the memory or the user's patience. */
@NullMarked
package dev.cairn.matcher.internal.limit;

import org.jspecify.annotations.NullMarked;
