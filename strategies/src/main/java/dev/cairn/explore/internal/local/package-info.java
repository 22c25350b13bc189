/**
 * Searches that hold one state and move from it at random: random walks, hill climbing and
 * annealing.
 */
@NullMarked
package dev.cairn.explore.internal.local;

import org.jspecify.annotations.NullMarked;
