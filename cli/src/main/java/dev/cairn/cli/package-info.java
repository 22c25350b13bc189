/** The entry point of the command line. */
@NullMarked
package dev.cairn.cli;

import org.jspecify.annotations.NullMarked;
