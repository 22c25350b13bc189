package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.analysis.Place;
import dev.cairn.explore.internal.guidance.program.Logic;
import java.util.Map;

/** A weighted sum of markings is at least a constant. */
record Demand(Map<Place, Long> weights, long least) {
  static Logic<Demand> atLeast(Place place, long least) {
    return new Logic.Leaf<>(new Demand(Map.of(place, 1L), least));
  }
}
