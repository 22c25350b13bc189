/** Reads the text of the language into syntax trees, whose names are not yet resolved. */
@NullMarked
package dev.cairn.matcher.internal.language.syntax;

import org.jspecify.annotations.NullMarked;
