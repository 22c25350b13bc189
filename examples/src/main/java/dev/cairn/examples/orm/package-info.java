/** Class diagrams for the object-relational mapping. */
@NullMarked
package dev.cairn.examples.orm;

import org.jspecify.annotations.NullMarked;
