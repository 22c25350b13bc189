/** Errors in what a user gave, and where they are. */
@NullMarked
package dev.cairn.matcher.diagnostic;

import org.jspecify.annotations.NullMarked;
