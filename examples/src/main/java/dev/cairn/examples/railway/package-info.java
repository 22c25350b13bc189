/** Railway networks of any size, for the queries in the folder {@code railway}. */
@NullMarked
package dev.cairn.examples.railway;

import org.jspecify.annotations.NullMarked;
