/** Applies plans to a caller's model, through EMF commands. */
@NullMarked
package dev.cairn.dse.internal.live;

import org.jspecify.annotations.NullMarked;
