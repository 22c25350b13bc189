/** Runs a user's strategy on a traversal, and guards the traversal against misuse. */
@NullMarked
package dev.cairn.explore.internal.custom;

import org.jspecify.annotations.NullMarked;
