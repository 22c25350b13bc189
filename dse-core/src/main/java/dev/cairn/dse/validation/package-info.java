/**
 * Checks models against the patterns that are marked as constraints, once or as they are edited.
 */
@NullMarked
package dev.cairn.dse.validation;

import org.jspecify.annotations.NullMarked;
