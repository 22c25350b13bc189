/**
 * What a search strategy of your own is written against: see {@link
 * dev.cairn.explore.strategy.Strategy}.
 */
@NullMarked
package dev.cairn.explore.strategy;

import org.jspecify.annotations.NullMarked;
