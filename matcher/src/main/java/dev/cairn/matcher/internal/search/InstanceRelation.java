package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Source;

/** The instances of a class. */
final class InstanceRelation extends FactRelation {
  private final Extent extent;

  InstanceRelation(Source.Instances source, FactStore store, SearchPlanner planner) {
    super(source, store, planner);
    extent = store.instances(source.type());
  }

  @Override
  int size() {
    return extent.size();
  }

  @Override
  Step scan(Access access, Step next) {
    int slot = access.slots()[0];
    if (access.isGiven(0)) {
      return frame -> extent.contains(frame[slot]) && next.run(frame);
    }
    return frame ->
        extent.anyMatch(
            object -> {
              frame[slot] = object;
              return next.run(frame);
            });
  }
}
