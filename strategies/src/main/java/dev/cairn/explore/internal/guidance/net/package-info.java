/** The Petri net abstraction of a problem. It allows all that the problem allows, and more. */
@NullMarked
package dev.cairn.explore.internal.guidance.net;

import org.jspecify.annotations.NullMarked;
