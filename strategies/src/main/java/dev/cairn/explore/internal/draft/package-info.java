/**
 * Packs items into bins on arrays, with no step fired. A draft is only a proposal: the space judges
 * each of its moves.
 */
@NullMarked
package dev.cairn.explore.internal.draft;

import org.jspecify.annotations.NullMarked;
