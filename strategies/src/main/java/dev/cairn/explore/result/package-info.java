/** What a search reports, as plain data. */
@NullMarked
package dev.cairn.explore.result;

import org.jspecify.annotations.NullMarked;
