/** The declared effects of Java actions. */
@NullMarked
package dev.cairn.dse.internal.footprint;

import org.jspecify.annotations.NullMarked;
