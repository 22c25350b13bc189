/** Turns a plan into few waves, by reordering its steps and by giving them other arguments. */
@NullMarked
package dev.cairn.explore.internal.wave;

import org.jspecify.annotations.NullMarked;
