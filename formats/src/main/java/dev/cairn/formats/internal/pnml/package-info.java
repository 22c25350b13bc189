/** Place/transition nets as PNML files. */
@NullMarked
package dev.cairn.formats.internal.pnml;

import org.jspecify.annotations.NullMarked;
