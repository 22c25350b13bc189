/** One matcher over one fact store: it hands each pattern to a back end. */
@NullMarked
package dev.cairn.matcher.internal.engine;

import org.jspecify.annotations.NullMarked;
