/** Checks the types of expressions and lowers them. */
@NullMarked
package dev.cairn.matcher.internal.language.expressions;

import org.jspecify.annotations.NullMarked;
