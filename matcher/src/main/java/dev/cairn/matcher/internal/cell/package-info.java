/** Values as 64-bit cells, so that nothing below the API boxes. */
@NullMarked
package dev.cairn.matcher.internal.cell;

import org.jspecify.annotations.NullMarked;
