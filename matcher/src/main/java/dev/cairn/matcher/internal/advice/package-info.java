/** How messages name the way out of a fault. */
@NullMarked
package dev.cairn.matcher.internal.advice;

import org.jspecify.annotations.NullMarked;
