/** Finds the files, metamodels, classes, params and patterns that names stand for. */
@NullMarked
package dev.cairn.matcher.internal.language.names;

import org.jspecify.annotations.NullMarked;
