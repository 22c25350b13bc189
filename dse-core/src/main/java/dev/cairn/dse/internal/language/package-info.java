/** Compiles problem files: the declarations and statements on top of the pattern language. */
@NullMarked
package dev.cairn.dse.internal.language;

import org.jspecify.annotations.NullMarked;
