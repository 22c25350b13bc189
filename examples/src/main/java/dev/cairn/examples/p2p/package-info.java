/** Generated peer-to-peer networks. */
@NullMarked
package dev.cairn.examples.p2p;

import org.jspecify.annotations.NullMarked;
