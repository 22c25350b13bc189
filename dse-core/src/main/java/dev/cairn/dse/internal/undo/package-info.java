/** Records edits to an EMF model, and undoes them exactly. */
@NullMarked
package dev.cairn.dse.internal.undo;

import org.jspecify.annotations.NullMarked;
