/** Plans and other results as JSON, CSV and text. */
@NullMarked
package dev.cairn.dse.internal.format;

import org.jspecify.annotations.NullMarked;
