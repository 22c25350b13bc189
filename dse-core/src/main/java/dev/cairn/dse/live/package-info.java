/** Rules on a caller's live model: agendas, triggers and transformations. */
@NullMarked
package dev.cairn.dse.live;

import org.jspecify.annotations.NullMarked;
