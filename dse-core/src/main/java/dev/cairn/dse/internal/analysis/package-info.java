/**
 * What the text of a problem says about its rules: what they read, write, create and delete.
 * Whatever it cannot see through, it takes as able to do anything.
 */
@NullMarked
package dev.cairn.dse.internal.analysis;

import org.jspecify.annotations.NullMarked;
