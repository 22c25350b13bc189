/** Tables of primitive rows, and the lazily updated nodes that own them. */
@NullMarked
package dev.cairn.matcher.internal.table;

import org.jspecify.annotations.NullMarked;
