/** Graphs, sets and searches on primitive numbers, without recursion. */
@NullMarked
package dev.cairn.matcher.internal.closure.graph;

import org.jspecify.annotations.NullMarked;
