/** Reports as single HTML files that load nothing. */
@NullMarked
package dev.cairn.cli.report;

import org.jspecify.annotations.NullMarked;
