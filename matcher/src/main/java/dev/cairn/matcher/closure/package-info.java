/** Transitive closure of directed graphs whose vertices are small non-negative numbers. */
@NullMarked
package dev.cairn.matcher.closure;

import org.jspecify.annotations.NullMarked;
