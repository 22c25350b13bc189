package dev.cairn.explore.internal.route;

import dev.cairn.dse.internal.agenda.Activation;

/**
 * A step with the objects that it created, by which later steps that name them can be renumbered.
 *
 * @param created ids, in the order of creation; never changed
 */
public record Move(Activation activation, long[] created) {}
