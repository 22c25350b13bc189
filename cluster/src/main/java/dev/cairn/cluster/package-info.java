/** Runs the command line's counts, searches and simulations on Apache Spark. */
@NullMarked
package dev.cairn.cluster;

import org.jspecify.annotations.NullMarked;
