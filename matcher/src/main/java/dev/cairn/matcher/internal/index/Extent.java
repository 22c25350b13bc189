package dev.cairn.matcher.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;

/** The instances of one class and of its subclasses. */
public final class Extent {
  private final FactStore store;
  private final EClass type;
  private final ChangeFeed changes = new ChangeFeed();
  private final List<ClassFacts> classes = new ArrayList<>();
  private boolean[] includes = {};

  Extent(FactStore store, EClass type) {
    this.store = store;
    this.type = type;
  }

  /** Tells whether every instance of the second class is one of the first. */
  public static boolean conforms(EClass general, EClass special) {
    return general == EcorePackage.Literals.EOBJECT || general.isSuperTypeOf(special);
  }

  /** Each change has {@link Cells#NONE} as its value. */
  public ChangeFeed changes() {
    return changes;
  }

  public int size() {
    int size = 0;
    for (int i = 0; i < classes.size(); i++) {
      size += classes.get(i).size();
    }
    return size;
  }

  public boolean contains(long cell) {
    ClassFacts actual = store.classOf(cell);
    return actual != null && actual.number() < includes.length && includes[actual.number()];
  }

  public void forEach(IntConsumer action) {
    for (int i = 0; i < classes.size(); i++) {
      classes.get(i).forEach(action);
    }
  }

  /** Tests the instances until one passes. */
  public boolean anyMatch(IntPredicate test) {
    for (ClassFacts direct : classes) {
      if (direct.anyMatch(test)) {
        return true;
      }
    }
    return false;
  }

  void offer(ClassFacts candidate) {
    if (conforms(type, candidate.type())) {
      classes.add(candidate);
      includes = Arrays.copyOf(includes, Math.max(includes.length, candidate.number() + 1));
      includes[candidate.number()] = true;
      candidate.publishTo(changes);
    }
  }
}
