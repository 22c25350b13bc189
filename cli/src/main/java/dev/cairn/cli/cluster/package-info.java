/** What the command line asks of a cluster. Module cluster provides it, in a jar of its own. */
@NullMarked
package dev.cairn.cli.cluster;

import org.jspecify.annotations.NullMarked;
