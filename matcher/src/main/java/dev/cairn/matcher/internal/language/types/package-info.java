/** The rules of the type system: conformance, promotion, and which features can be read. */
@NullMarked
package dev.cairn.matcher.internal.language.types;

import org.jspecify.annotations.NullMarked;
