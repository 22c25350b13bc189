package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.index.ChangeBuffer;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.runtime.StoreAnswers;

/** A class or a feature, read in place from the fact store. */
abstract class FactRelation extends Relation {
  private static final int SIZE_FACTOR_FOR_NEW_PLANS = 4;

  /** Keeps a small model, whose sizes change by large factors, from being planned all the time. */
  private static final int SIZE_SLACK = 16;

  private final Source source;
  private final SearchPlanner planner;
  private final ChangeFeed feed;
  private final ChangeBuffer changes =
      new ChangeBuffer() {
        @Override
        protected void wake() {
          markStale();
        }

        @Override
        protected void absorb(int object, long value, int sign) {}
      };
  private long plannedSize;

  FactRelation(Source source, FactStore store, SearchPlanner planner) {
    this.source = source;
    this.planner = planner;
    feed = StoreAnswers.changesOf(source, store);
    feed.subscribe(changes);
  }

  abstract int size();

  @Override
  final void changed() {
    feed.drain();
    changes.drain();
    long size = (long) size() + SIZE_SLACK;
    if (Math.max(size, plannedSize) > SIZE_FACTOR_FOR_NEW_PLANS * Math.min(size, plannedSize)) {
      plannedSize = size;
      planner.forgetSizes();
    }
  }

  @Override
  public final String describe() {
    return source.toString();
  }

  @Override
  public final String describeSize() {
    return size() + " in the model";
  }
}
