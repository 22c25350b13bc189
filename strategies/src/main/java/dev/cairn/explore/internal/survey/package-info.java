/** Measures the goals, the probes and the loads along a plan, for the report. */
@NullMarked
package dev.cairn.explore.internal.survey;

import org.jspecify.annotations.NullMarked;
