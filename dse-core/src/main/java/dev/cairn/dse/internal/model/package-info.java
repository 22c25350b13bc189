/** Private copies of a caller's model, and the names that plans use for its objects. */
@NullMarked
package dev.cairn.dse.internal.model;

import org.jspecify.annotations.NullMarked;
