/** One state of a design space at a time: fire an activation, judge the state, undo. */
@NullMarked
package dev.cairn.dse.internal.space;

import org.jspecify.annotations.NullMarked;
