package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.emf.ecore.EReference;

/** The containment tree of a fact store, and the removal of its subtrees. */
final class Containment {
  static final int NO_CONTAINER = -1;

  private final FactStore store;
  private final IntArrayList subtree = new IntArrayList();
  private final BitSet inSubtree = new BitSet();
  private FeatureFacts[] features = {};
  private Links[] references = {};
  private Links[] containments = {};

  Containment(FactStore store) {
    this.store = store;
  }

  /** Takes note of the features that the store has now. */
  void survey() {
    features = store.features().toArray(FeatureFacts[]::new);
    references =
        Arrays.stream(features)
            .filter(facts -> facts.feature() instanceof EReference)
            .toArray(Links[]::new);
    containments =
        Arrays.stream(references)
            .filter(links -> ((EReference) links.feature()).isContainment())
            .toArray(Links[]::new);
  }

  int containerOf(int object) {
    for (Links links : containments) {
      if (links.holderCount(object) > 0) {
        return (int) links.holderOf(object);
      }
    }
    return NO_CONTAINER;
  }

  void detach(int object) {
    for (Links links : containments) {
      if (links.holderCount(object) > 0) {
        links.remove((int) links.holderOf(object), object);
      }
    }
  }

  /** Removes every link that leads from outside the object's subtree into it. */
  void isolate(int top) {
    gather(top);
    for (int i = 0; i < subtree.size(); i++) {
      for (Links links : references) {
        isolate(subtree.getInt(i), links);
      }
    }
  }

  private void isolate(int object, Links links) {
    for (int link = links.firstTo(object); link != Links.END; ) {
      int source = links.source(link);
      int copies = inSubtree.get(source) ? 0 : links.copiesOf(link);
      link = links.nextTo(link);
      for (; copies > 0; copies--) {
        links.remove(source, object);
      }
    }
    if (((EReference) links.feature()).getEOpposite() != null) {
      for (int link = links.firstFrom(object); link != Links.END; ) {
        long target = links.value(link);
        link = links.nextFrom(link);
        if (!inSubtree.get((int) target)) {
          links.remove(object, target);
        }
      }
    }
  }

  /** Removes the object's subtree from the store. */
  void erase(int top) {
    isolate(top);
    for (int i = 0; i < subtree.size(); i++) {
      for (FeatureFacts facts : features) {
        clear(facts, subtree.getInt(i));
      }
    }
    for (int i = 0; i < subtree.size(); i++) {
      store.removeObject(subtree.getInt(i));
      store.ids().release(subtree.getInt(i));
    }
  }

  static void clear(FeatureFacts facts, int object) {
    for (long value = facts.valueOf(object); value != Cells.NONE; value = facts.valueOf(object)) {
      facts.remove(object, value);
    }
  }

  private void gather(int top) {
    while (!subtree.isEmpty()) {
      inSubtree.clear(subtree.popInt());
    }
    subtree.add(top);
    for (int i = 0; i < subtree.size(); i++) {
      inSubtree.set(subtree.getInt(i));
      for (Links links : containments) {
        for (int link = links.firstFrom(subtree.getInt(i));
            link != Links.END;
            link = links.nextFrom(link)) {
          subtree.add((int) links.value(link));
        }
      }
    }
  }
}
