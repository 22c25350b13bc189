package dev.cairn.dse.internal.state;

import dev.cairn.matcher.internal.cell.Hashing;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.jspecify.annotations.Nullable;

/**
 * Codes the order of a model's lists, which is no fact. It reads the whole model each time, as the
 * Java functions for whose sake it is asked do. No object may be renamed.
 */
final class ListOrders {
  private ListOrders() {}

  static void addTo(Digest sum, FactStore store, Set<EStructuralFeature> ignored) {
    for (ClassFacts type : store.classes()) {
      List<EStructuralFeature> lists =
          type.type().getEAllStructuralFeatures().stream()
              .filter(feature -> feature.isMany() && feature.isOrdered() && !feature.isDerived())
              .filter(feature -> !ignored.contains(feature))
              .toList();
      type.forEach(id -> addObject(sum, store, id, lists));
    }
  }

  private static void addObject(
      Digest sum, FactStore store, int id, List<EStructuralFeature> lists) {
    EObject object = store.ids().object(id);
    Resource home = Scope.directResource(object);
    if (home != null) {
      sum.addHashOf(id, id, home.getContents().indexOf(object), 1);
    }
    for (EStructuralFeature feature : lists) {
      List<?> values = Slots.list(object, feature);
      long list = Hashing.ofText(feature.getName(), id);
      for (int index = 0; index < values.size(); index++) {
        long cell = cellOf(Slots.element(values, index), feature, store);
        sum.addHashOf(cell, store.values().digest(cell), Hashing.combine(list, index), 1);
      }
    }
  }

  /** An object outside the model has no id, and is told by its URI. */
  private static long cellOf(@Nullable Object value, EStructuralFeature feature, FactStore store) {
    if (value instanceof FeatureMap.Entry entry) {
      return cellOf(entry.getValue(), entry.getEStructuralFeature(), store);
    } else if (value == null || !(feature instanceof EReference)) {
      return store.values().encodeData(value);
    }
    int id = store.ids().find(value);
    return id >= 0 ? id : store.values().encodeData(EcoreUtil.getURI((EObject) value).toString());
  }
}
