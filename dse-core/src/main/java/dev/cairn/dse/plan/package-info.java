/**
 * The parts of a plan, as plain data. Objects appear by name: one of the input by its URI fragment,
 * a created one as {@code $N}.
 */
@NullMarked
package dev.cairn.dse.plan;

import org.jspecify.annotations.NullMarked;
