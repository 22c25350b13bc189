/** The entry point of exploration: {@link dev.cairn.explore.Explorer}. */
@NullMarked
package dev.cairn.explore;

import org.jspecify.annotations.NullMarked;
