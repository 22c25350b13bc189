/** Turns a pattern's bodies into ordered steps that a back end can run. */
@NullMarked
package dev.cairn.matcher.internal.plan;

import org.jspecify.annotations.NullMarked;
