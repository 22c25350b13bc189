/** Turns a model and its plans into the data from which a report draws each step. */
@NullMarked
package dev.cairn.cli.report.drawing;

import org.jspecify.annotations.NullMarked;
