/**
 * The driver's link to Spark: connecting, running jobs that can be stopped, and the shared folder.
 */
@NullMarked
package dev.cairn.cluster.session;

import org.jspecify.annotations.NullMarked;
