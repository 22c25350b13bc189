/** IncSCC: reachability by way of strongly connected components in topological order. */
@NullMarked
package dev.cairn.matcher.internal.closure.scc;

import org.jspecify.annotations.NullMarked;
