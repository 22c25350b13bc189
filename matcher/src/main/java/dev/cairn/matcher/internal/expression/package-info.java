/** Evaluates typed expressions on cells. */
@NullMarked
package dev.cairn.matcher.internal.expression;

import org.jspecify.annotations.NullMarked;
