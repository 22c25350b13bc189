/** Generated Petri nets. */
@NullMarked
package dev.cairn.examples.petrinet;

import org.jspecify.annotations.NullMarked;
