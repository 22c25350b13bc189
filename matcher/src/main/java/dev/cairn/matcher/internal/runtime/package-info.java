/** What all back ends share: running steps, aggregating, and asking the fact store. */
@NullMarked
package dev.cairn.matcher.internal.runtime;

import org.jspecify.annotations.NullMarked;
