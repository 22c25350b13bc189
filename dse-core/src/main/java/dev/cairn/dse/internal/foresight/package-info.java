/**
 * Predicts where a step leads from an equal step that was fired before, so that it need not be
 * fired.
 */
@NullMarked
package dev.cairn.dse.internal.foresight;

import org.jspecify.annotations.NullMarked;
