package dev.cairn.matcher.internal.lookup;

import dev.cairn.matcher.closure.Reachability;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;

/** Builds each look-up when it is first needed, and from then on keeps it up to date. */
public final class Lookups implements FactListener {
  private final FactStore store;
  private final Map<FeatureFacts, Map<Object, IntSet>> holders = new HashMap<>();
  private final Map<Set<EReference>, Paths> paths = new LinkedHashMap<>();

  private Lookups(FactStore store) {
    this.store = store;
  }

  /** Becomes the store's listener. */
  public static Lookups over(FactStore store) {
    Lookups lookups = new Lookups(store);
    store.listen(lookups);
    return lookups;
  }

  /** Returns the holders of each value of an attribute, for reading only. */
  public Map<Object, IntSet> holdersByValue(FeatureFacts attribute) {
    Map<Object, IntSet> index = holders.get(attribute);
    if (index == null) {
      index = new LinkedHashMap<>();
      holders.put(attribute, index);
      attribute.forEach((object, value) -> valueChanged(attribute, object, value, 1));
    }
    return index;
  }

  public Reachability along(Collection<EReference> references) {
    return paths
        .computeIfAbsent(
            Set.copyOf(references),
            key ->
                new Paths(
                    references.stream().map(reference -> Step.along(store, reference)).toList()))
        .reachability();
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    // An object comes and goes without values, so no look-up changes.
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long cell, int sign) {
    if (feature.feature() instanceof EReference) {
      paths.values().forEach(kept -> kept.linkChanged(feature, object, (int) cell));
      return;
    }
    Map<Object, IntSet> index = holders.get(feature);
    if (index != null) {
      Object value = store.values().decode(cell);
      IntSet objects = index.computeIfAbsent(value, key -> new IntOpenHashSet(1));
      if (sign > 0) {
        objects.add(object);
      } else if (feature.copies(object, cell) == 0 && objects.remove(object) && objects.isEmpty()) {
        index.remove(value);
      }
    }
  }
}
