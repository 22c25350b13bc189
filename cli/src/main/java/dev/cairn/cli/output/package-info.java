/** Results as text, JSON and files. */
@NullMarked
package dev.cairn.cli.output;

import org.jspecify.annotations.NullMarked;
