package dev.cairn.matcher.internal.emf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.testing.ZooModels;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Holds a store's writer to its contract, and compares the store with a fresh read of the model.
 */
final class StoreCheck implements FactListener {
  final FactStore store = new FactStore();
  int changes;

  StoreCheck() {
    store.listen(this);
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    changes++;
    for (FeatureFacts facts : store.features()) {
      boolean isHeld = facts instanceof Links links && links.holderCount(object) > 0;
      if (facts.valueCount(object) > 0 || isHeld) {
        throw new AssertionError(facts.feature().getName() + " has facts without their object");
      }
    }
  }

  @Override
  public void valueChanged(FeatureFacts facts, int object, long value, int sign) {
    changes++;
    if (store.classOf(object) == null || (Cells.isObject(value) && store.classOf(value) == null)) {
      throw new AssertionError(facts.feature().getName() + " changed for an absent object");
    } else if (!facts.feature().isMany() && facts.valueCount(object) > 1) {
      throw new AssertionError(facts.feature().getName() + " has two values");
    }
  }

  void assertEqualTo(Notifier scope) {
    Set<EObject> inside = new HashSet<>(ZooModels.objects(scope));
    Set<EObject> stored = new HashSet<>();
    store
        .instances(EcorePackage.Literals.EOBJECT)
        .forEach(id -> stored.add(store.ids().object(id)));
    assertThat(stored).isEqualTo(inside);
    for (FeatureFacts facts : store.features()) {
      Map<List<Object>, Integer> actual = new HashMap<>();
      facts.forEach(
          (id, value) ->
              actual.put(
                  List.of(store.ids().object(id), store.values().decode(value)),
                  facts.copies(id, value)));
      assertThat(actual).as(facts.feature().getName()).isEqualTo(read(facts.feature(), inside));
    }
  }

  private static Map<List<Object>, Integer> read(EStructuralFeature feature, Set<EObject> inside) {
    Map<List<Object>, Integer> pairs = new HashMap<>();
    for (EObject object : inside) {
      if (feature.getEContainingClass().isInstance(object)) {
        Object held = object.eGet(feature, false);
        for (Object value :
            feature.isMany()
                ? ((InternalEList<?>) held).basicList()
                : Collections.singletonList(held)) {
          if (feature instanceof EReference ? inside.contains(value) : value != null) {
            pairs.merge(List.of(object, value), 1, Integer::sum);
          }
        }
      }
    }
    return pairs;
  }
}
