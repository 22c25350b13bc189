package dev.cairn.matcher.internal.emf;

import java.util.List;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.jspecify.annotations.Nullable;

/** Reads one feature of the direct instances of one class, with no look-up for each object. */
final class Slot {
  private final int id;
  private final boolean many;
  private final boolean unsettable;

  Slot(EClass type, EStructuralFeature feature) {
    id = type.getFeatureID(feature);
    many = feature.isMany();
    unsettable = feature.isUnsettable();
  }

  boolean isMany() {
    return many;
  }

  @Nullable Object value(InternalEObject object, boolean resolve) {
    return object.eGet(id, resolve, true);
  }

  /** Like {@link Slots#list}, it creates no empty list. */
  List<?> list(InternalEObject object) {
    if (!unsettable && !object.eIsSet(id)) {
      return List.of();
    }
    Object list = object.eGet(id, true, true);
    return list instanceof BasicEList<?> basic ? basic : (List<?>) list;
  }
}
