/** The model as primitive facts: which objects exist, and the values of their features. */
@NullMarked
package dev.cairn.matcher.internal.index;

import org.jspecify.annotations.NullMarked;
