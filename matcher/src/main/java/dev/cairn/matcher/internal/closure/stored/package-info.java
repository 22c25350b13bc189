/** The closure algorithms that store every pair. */
@NullMarked
package dev.cairn.matcher.internal.closure.stored;

import org.jspecify.annotations.NullMarked;
