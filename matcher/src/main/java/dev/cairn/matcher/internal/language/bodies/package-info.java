/** Checks patterns, infers the types of their variables, and lowers their bodies. */
@NullMarked
package dev.cairn.matcher.internal.language.bodies;

import org.jspecify.annotations.NullMarked;
