/** Brings a problem and its model to the executors, and their failures back. */
@NullMarked
package dev.cairn.cluster.shipping;

import org.jspecify.annotations.NullMarked;
