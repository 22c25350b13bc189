/** The Rete back end: a network of shared nodes, each of which stores its partial matches. */
@NullMarked
package dev.cairn.matcher.internal.rete;

import org.jspecify.annotations.NullMarked;
