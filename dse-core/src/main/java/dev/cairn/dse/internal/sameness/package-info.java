/**
 * What must tell two states apart, beyond what a problem declares, for their futures to be the
 * same.
 */
@NullMarked
package dev.cairn.dse.internal.sameness;

import org.jspecify.annotations.NullMarked;
