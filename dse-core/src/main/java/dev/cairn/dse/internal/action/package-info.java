/** Runs the actions of rules in a workspace. */
@NullMarked
package dev.cairn.dse.internal.action;

import org.jspecify.annotations.NullMarked;
