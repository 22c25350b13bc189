package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.TrackElement;

/** One value of {@code connectsTo} as a fact, since Drools cannot hash a join on a list. */
public record Connection(TrackElement source, TrackElement target) {}
