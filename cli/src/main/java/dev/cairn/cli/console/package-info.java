/** The process's streams, signals and exit codes. */
@NullMarked
package dev.cairn.cli.console;

import org.jspecify.annotations.NullMarked;
