/** What the rule engine, the triggers and validation share on a caller's live model. */
@NullMarked
package dev.cairn.dse.internal.live;

import org.jspecify.annotations.NullMarked;
