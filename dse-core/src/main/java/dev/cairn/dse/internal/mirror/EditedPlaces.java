package dev.cairn.dse.internal.mirror;

import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.Subsets;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * The places where a model may differ from a twin that was equal to it before some edits. The edits
 * only say where to look, so their order does not matter.
 */
final class EditedPlaces {
  /** A feature of an object or, with no feature, the roots of a resource. */
  record Slot(Notifier holder, @Nullable EStructuralFeature feature) {
    List<?> list() {
      return feature == null
          ? ((Resource) holder).getContents()
          : Slots.list((EObject) holder, feature);
    }

    boolean placesObjects() {
      return feature == null || TreeWalker.holdsChildren(feature);
    }
  }

  /** For each place, the objects that came, went or moved there. */
  final Map<Slot, Set<EObject>> slots = new LinkedHashMap<>();

  /** The objects that the twin lacks, parents first. All their features are among the places. */
  final Set<EObject> entered = new LinkedHashSet<>();

  /** The tops of the trees that came, went or moved. */
  final Set<EObject> placed = new LinkedHashSet<>();

  final Scope source;
  private final Twins twins;
  private boolean isPlain = true;

  EditedPlaces(List<Edit> edits, Scope source, Twins twins) {
    this.source = source;
    this.twins = twins;
    edits.forEach(this::note);
    slots.keySet().removeIf(slot -> !isInside(slot.holder()));
    TreeWalker walker = new TreeWalker(false);
    for (EObject top : placed) {
      isPlain &= hasOneHome(top) && (twins.of(top) == null || hasOneHome(twins.require(top)));
      if (source.contains(top)) {
        walker.walk(top, this::enter);
      }
    }
    slots.forEach((slot, values) -> isPlain &= canCarry(slot.feature(), values));
    isPlain &=
        slots.keySet().stream()
            .filter(slot -> slot.feature() instanceof EReference)
            .map(slot -> ((EObject) slot.holder()).eClass())
            .distinct()
            .noneMatch(Subsets::areKeptBy);
  }

  /**
   * Tells whether it can be carried over. That is not so for whole resources, proxies, feature
   * maps, UML's subsets, children in other resources and two-way links that leave the model.
   */
  boolean isPlain() {
    return isPlain;
  }

  private void note(Edit edit) {
    if (edit.kind() == Edit.Kind.URI
        || (edit.object() instanceof ResourceSet set && set == source.root())) {
      isPlain = false;
    } else if (edit.kind() == Edit.Kind.XMI_ID) {
      placed.add((EObject) edit.object());
    } else if (edit.object() instanceof Resource || isStored(edit.feature())) {
      Slot slot = new Slot(edit.object(), edit.feature());
      Set<EObject> values = slots.computeIfAbsent(slot, unused -> new LinkedHashSet<>());
      if (edit.feature() == null || edit.feature() instanceof EReference) {
        for (Object value : new Object[] {edit.oldValue(), edit.newValue()}) {
          if (value instanceof EObject object) {
            values.add(object);
            if (slot.placesObjects() && edit.kind() != Edit.Kind.MOVE) {
              placed.add(object);
            }
          }
        }
      }
    }
  }

  private boolean isInside(Notifier holder) {
    return holder instanceof EObject object
        ? source.contains(object)
        : !(source.root() instanceof EObject) && twins.of(holder) != null;
  }

  private boolean enter(InternalEObject object) {
    if (twins.isInside(object) || !entered.add(object)) {
      return false;
    }
    isPlain &= !object.eIsProxy() && hasOneHome(object) && !twins.isLinkedOutsider(object);
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (isStored(feature) && (object.eIsSet(feature) || twins.of(object) != null)) {
        Set<EObject> values =
            slots.computeIfAbsent(new Slot(object, feature), unused -> new LinkedHashSet<>());
        if (feature instanceof EReference) {
          Slots.forEachTarget(object, feature, false, values::add);
        }
      }
    }
    return isPlain;
  }

  private boolean canCarry(@Nullable EStructuralFeature feature, Set<EObject> values) {
    if (!(feature instanceof EReference reference)) {
      return feature == null || !Slots.isFeatureMap(feature);
    }
    boolean changesTarget = reference.isContainment() || reference.getEOpposite() != null;
    if (changesTarget
        && (reference.getEOpposite() == reference
            || (reference.isMany() && !reference.isUnique()))) {
      return false;
    }
    Predicate<EObject> isStranger =
        value ->
            twins.isLinkedOutsider(value)
                || (twins.of(value) == null
                    && !entered.contains(value)
                    && isHeld(value, reference));
    return values.stream()
        .noneMatch(value -> value.eIsProxy() || (changesTarget && isStranger.test(value)));
  }

  /** Tells whether an object outside the model is still linked to it. */
  private boolean isHeld(EObject outsider, EReference reference) {
    if (reference.isContainment()) {
      EObject parent = ((InternalEObject) outsider).eInternalContainer();
      return parent != null && source.contains(parent);
    }
    boolean[] held = {reference.getEOpposite().isDerived()};
    Slots.forEachTarget(
        outsider, reference.getEOpposite(), false, other -> held[0] |= source.contains(other));
    return held[0];
  }

  private static boolean hasOneHome(EObject object) {
    return Scope.directResource(object) == null
        || ((InternalEObject) object).eInternalContainer() == null;
  }

  private static boolean isStored(@Nullable EStructuralFeature feature) {
    return feature != null
        && !feature.isDerived()
        && (feature.isChangeable() || feature.isMany())
        && !(feature instanceof EReference reference && reference.isContainer());
  }
}
