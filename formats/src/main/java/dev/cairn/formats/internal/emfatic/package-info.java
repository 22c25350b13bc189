/**
 * Metamodels in Emfatic. Eclipse's own parser is not used: it needs the Eclipse runtime, and opens
 * the URLs that a file imports. The tests compare the two.
 */
@NullMarked
package dev.cairn.formats.internal.emfatic;

import org.jspecify.annotations.NullMarked;
