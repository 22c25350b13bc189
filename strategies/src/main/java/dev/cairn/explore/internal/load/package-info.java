/**
 * Problems of placing items in bins, as read from the text: which rules move an item, where it may
 * go, and which sums have limits.
 */
@NullMarked
package dev.cairn.explore.internal.load;

import org.jspecify.annotations.NullMarked;
