/**
 * The rules without their deletions, run to a fixpoint: all facts and steps that a plan could ever
 * meet. What cannot be followed is taken as possible.
 */
@NullMarked
package dev.cairn.explore.internal.ground;

import org.jspecify.annotations.NullMarked;
