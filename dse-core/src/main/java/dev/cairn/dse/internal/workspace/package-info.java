/** A model that actions can edit and that can be put back: as EMF objects, or as facts alone. */
@NullMarked
package dev.cairn.dse.internal.workspace;

import org.jspecify.annotations.NullMarked;
