/**
 * Evaluates a network's patterns in containers, each with its own thread, queue and copy of the
 * facts.
 */
@NullMarked
package dev.cairn.matcher.internal.parallel;

import org.jspecify.annotations.NullMarked;
