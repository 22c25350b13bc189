/** Sierpinski triangles as graphs. */
@NullMarked
package dev.cairn.examples.sierpinski;

import org.jspecify.annotations.NullMarked;
