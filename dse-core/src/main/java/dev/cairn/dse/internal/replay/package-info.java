/** Runs plans on EMF models, checking each step, and describes what the steps do. */
@NullMarked
package dev.cairn.dse.internal.replay;

import org.jspecify.annotations.NullMarked;
