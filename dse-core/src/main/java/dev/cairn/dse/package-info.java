/** Problems, and the plans that solve them. */
@NullMarked
package dev.cairn.dse;

import org.jspecify.annotations.NullMarked;
