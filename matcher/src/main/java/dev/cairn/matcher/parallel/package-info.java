/** One model, read and written by several threads. */
@NullMarked
package dev.cairn.matcher.parallel;

import org.jspecify.annotations.NullMarked;
