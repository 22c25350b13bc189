/** Rings of processes for the mutual exclusion protocol. */
@NullMarked
package dev.cairn.examples.mutex;

import org.jspecify.annotations.NullMarked;
