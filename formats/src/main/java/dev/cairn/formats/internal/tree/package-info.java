/** Models in YAML and JSON, which are read and written through one tree of values. */
@NullMarked
package dev.cairn.formats.internal.tree;

import org.jspecify.annotations.NullMarked;
