/** Private copies that follow a live model, at the cost of what changes in it. */
@NullMarked
package dev.cairn.dse.internal.mirror;

import org.jspecify.annotations.NullMarked;
