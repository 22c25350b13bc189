/** Decides which Java code a file may run, and runs it. */
@NullMarked
package dev.cairn.matcher.internal.language.jvm;

import org.jspecify.annotations.NullMarked;
