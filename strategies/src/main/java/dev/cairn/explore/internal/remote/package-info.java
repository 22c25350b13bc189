/** The seam at which a cluster takes over the work of a run. */
@NullMarked
package dev.cairn.explore.internal.remote;

import org.jspecify.annotations.NullMarked;
