/** The least fixpoint of patterns that call each other, kept by deleting and deriving again. */
@NullMarked
package dev.cairn.matcher.internal.recursion;

import org.jspecify.annotations.NullMarked;
