/** Place/transition nets as PNML files. */
@NullMarked
package dev.cairn.examples.petrinet.pnml;

import org.jspecify.annotations.NullMarked;
