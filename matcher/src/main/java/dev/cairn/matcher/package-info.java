/** Live graph pattern queries over EMF models. */
@NullMarked
package dev.cairn.matcher;

import org.jspecify.annotations.NullMarked;
