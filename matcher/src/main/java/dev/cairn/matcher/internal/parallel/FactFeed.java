package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import java.util.BitSet;

/** Collects what one container needs of a store: all objects, and the values of some features. */
final class FactFeed implements FactListener {
  private final FactStore store;
  private final BitSet featureNumbers = new BitSet();
  private FactChanges waiting = new FactChanges();

  /** Starts with the objects that the store has. */
  FactFeed(FactStore store) {
    this.store = store;
    for (ClassFacts type : store.classes()) {
      type.forEach(object -> objectChanged(object, type, 1));
    }
  }

  /** Adds the values that the feature has, and its changes from now on. */
  void include(FeatureFacts feature) {
    if (!featureNumbers.get(feature.number())) {
      featureNumbers.set(feature.number());
      feature.forEachCopy((object, value) -> valueChanged(feature, object, value, 1));
    }
  }

  /** Posts what has been collected, if anything, and tells whether it did. */
  boolean postTo(Container container) {
    FactChanges changes = waiting;
    if (changes.isEmpty()) {
      return false;
    }
    waiting = new FactChanges();
    container.tell(share -> share.apply(changes));
    return true;
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    waiting.add(type.type(), object, Cells.NONE, sign, store.values());
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    if (featureNumbers.get(feature.number())) {
      waiting.add(feature.feature(), object, value, sign, store.values());
    }
  }
}
