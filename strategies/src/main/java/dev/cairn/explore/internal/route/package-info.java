/** The plan that leads to a space's present state: editing it, and making it shorter. */
@NullMarked
package dev.cairn.explore.internal.route;

import org.jspecify.annotations.NullMarked;
