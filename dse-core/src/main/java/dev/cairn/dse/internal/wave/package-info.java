/** Proves that the steps of a wave may run in every order. */
@NullMarked
package dev.cairn.dse.internal.wave;

import org.jspecify.annotations.NullMarked;
