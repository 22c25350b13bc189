/** Rules whose actions are written in Java. */
@NullMarked
package dev.cairn.dse.rule;

import org.jspecify.annotations.NullMarked;
