package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Opposites;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Edits a feature of the EMF objects themselves. */
final class EmfFeature implements FeatureEditor {
  private final EStructuralFeature feature;
  private final ObjectIds ids;
  private final Values values;

  EmfFeature(EStructuralFeature feature, FactStore store) {
    this.feature = feature;
    ids = store.ids();
    values = store.values();
  }

  @Override
  public long get(int object) {
    Object value = ids.object(object).eGet(feature);
    if (feature instanceof EAttribute) {
      return values.encodeData(value);
    }
    // As in patterns, a link that leaves the explored model has no value.
    int target = value == null ? ObjectIds.ABSENT : ids.find((EObject) value);
    return target == ObjectIds.ABSENT ? Cells.NONE : target;
  }

  @Override
  public void set(int object, long value) {
    if (value == Cells.NONE && isEmptyContainerReference(object)) {
      return;
    }
    prepareContainment(object, value);
    ids.object(object).eSet(feature, values.decode(value));
  }

  @Override
  public void add(int object, long value) {
    prepareContainment(object, value);
    if (!feature.isUnique() || indexOfArray(object, value) < 0) {
      listOf(object).add(values.decode(value));
    }
  }

  @Override
  public void remove(int object, long value) {
    int index = indexOfArray(object, value);
    if (index >= 0) {
      listOf(object).remove(index);
    } else {
      listOf(object).remove(values.decode(value));
    }
  }

  @Override
  public void unset(int object) {
    if (!isEmptyContainerReference(object)) {
      ids.object(object).eUnset(feature);
    }
  }

  @SuppressWarnings("unchecked") // The list checks each value against the feature's type.
  private List<@Nullable Object> listOf(int object) {
    return (List<@Nullable Object>) ids.object(object).eGet(feature);
  }

  /** A list finds an array by its identity, and patterns by its content. */
  private int indexOfArray(int object, long cell) {
    Object value = values.decode(cell);
    if (value == null || !value.getClass().isArray()) {
      return -1;
    }
    List<@Nullable Object> list = listOf(object);
    return IntStream.range(0, list.size())
        .filter(i -> Objects.deepEquals(list.get(i), value))
        .findFirst()
        .orElse(-1);
  }

  /** Clearing such a reference would take the object out of whatever else contains it. */
  private boolean isEmptyContainerReference(int object) {
    return feature instanceof EReference reference
        && reference.isContainer()
        && ids.object(object).eGet(feature) == null;
  }

  /** EMF lets a list close a containment cycle, and lets a child stay a root of its resource. */
  private void prepareContainment(int object, long value) {
    if (value != Cells.NONE
        && feature instanceof EReference reference
        && (reference.isContainment() || reference.isContainer())) {
      EObject parent = ids.object(reference.isContainment() ? object : (int) value);
      InternalEObject child = ids.object(reference.isContainment() ? (int) value : object);
      if (EcoreUtil.isAncestor(child, parent)) {
        throw Workspace.containsItself(Opposites.stored(feature));
      }
      if (child.eDirectResource() != null) {
        child.eDirectResource().getContents().remove(child);
      }
    }
  }
}
