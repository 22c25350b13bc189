/** The choice of how patterns are matched. */
@NullMarked
package dev.cairn.matcher.backend;

import org.jspecify.annotations.NullMarked;
