/**
 * The matching tree back end, after Varró, Varró and Schürr: partial matchings in a tree, found
 * again through notification arrays.
 */
@NullMarked
package dev.cairn.matcher.internal.tree;

import org.jspecify.annotations.NullMarked;
