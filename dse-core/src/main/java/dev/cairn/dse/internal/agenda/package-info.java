/** The activations of the rules, kept live by the matcher. */
@NullMarked
package dev.cairn.dse.internal.agenda;

import org.jspecify.annotations.NullMarked;
