/** Builds models whose metamodel has no generated classes. */
@NullMarked
package dev.cairn.examples.dynamic;

import org.jspecify.annotations.NullMarked;
