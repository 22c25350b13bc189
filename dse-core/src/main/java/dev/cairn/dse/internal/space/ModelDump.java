package dev.cairn.dse.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/**
 * Everything that undo must restore, read from the EMF objects: values, their order, set state and
 * ids.
 */
final class ModelDump {
  /** One feature of one object; with no feature, the object's {@code xmi:id} and its place. */
  record Entry(
      EObject object, @Nullable EStructuralFeature feature, boolean isSet, List<?> values) {
    @Override
    public String toString() {
      return object.eClass().getName() + (feature == null ? "" : "." + feature.getName());
    }
  }

  private ModelDump() {}

  static List<Entry> of(Notifier model) {
    List<Entry> entries = new ArrayList<>();
    EcoreUtil.<Object>getAllContents(List.of(model))
        .forEachRemaining(
            element -> {
              if (element instanceof EObject object) {
                dump(object, entries);
              }
            });
    return entries;
  }

  private static void dump(EObject object, List<Entry> into) {
    into.add(
        new Entry(
            object,
            null,
            true,
            Collections.singletonList(
                object.eResource() instanceof XMLResource file ? file.getID(object) : null)));
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!feature.isDerived()) {
        Object value = object.eGet(feature);
        into.add(
            new Entry(
                object,
                feature,
                object.eIsSet(feature),
                feature.isMany()
                    ? new ArrayList<>((List<?>) value)
                    : Collections.singletonList(value)));
      }
    }
  }
}
