/** Reads and writes text files, metamodels and models, safely and with positioned errors. */
@NullMarked
package dev.cairn.matcher.internal.io;

import org.jspecify.annotations.NullMarked;
