package dev.cairn.matcher.internal.emf;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** The features whose facts are kept, and which of them concern each class. */
public final class TrackedFeatures {
  /**
   * What a change to a feature means, worked out once and not for each notification.
   *
   * @param facts null unless the feature is tracked
   * @param pairsObjects whether it is single-valued and its own opposite
   */
  record Role(
      @Nullable FeatureFacts facts,
      boolean isAttribute,
      boolean holdsChildren,
      boolean pairsObjects) {}

  /** A tracked feature, and where the instances of one class hold it. */
  record TrackedSlot(FeatureFacts facts, Slot slot) {}

  private final IdentityHashMap<EStructuralFeature, Role> roles = new IdentityHashMap<>();
  private final Map<EStructuralFeature, FeatureFacts> byFeature = new LinkedHashMap<>();

  private final List<TrackedSlot @Nullable []> byClass = new ArrayList<>();
  private final List<Links> references = new ArrayList<>();

  /** Tells whether the feature stores its values and reports their changes. */
  public static boolean isTrackable(EStructuralFeature feature) {
    // Ecore's own eType is marked volatile, yet it does both.
    boolean computed =
        feature.isVolatile() && feature != EcorePackage.Literals.ETYPED_ELEMENT__ETYPE;
    return !feature.isDerived() && !computed && !Slots.isFeatureMap(feature);
  }

  static void requireTrackable(FeatureFacts facts) {
    EStructuralFeature feature = facts.feature();
    if (!isTrackable(feature)) {
      String name = feature.getEContainingClass().getName() + "." + feature.getName();
      Resource file = feature.eResource();
      String fault =
          Slots.isFeatureMap(feature)
              ? " is a feature map, which cannot be queried; use ordinary attributes and references"
              : " is "
                  + (feature.isDerived() ? "derived" : "volatile")
                  + ", so its changes cannot be tracked; write a pattern that computes it from stored features";
      throw new InputException(
          Position.of(
              file == null || file.getURI() == null ? "metamodel" : file.getURI().toString()),
          name + fault);
    }
  }

  void add(FeatureFacts facts) {
    requireTrackable(facts);
    byFeature.put(facts.feature(), facts);
    byClass.clear();
    roles.clear();
    if (facts.feature() instanceof EReference) {
      references.add((Links) facts);
    }
  }

  Role roleOf(EStructuralFeature feature) {
    Role role = roles.get(feature);
    if (role == null) {
      role =
          new Role(
              byFeature.get(feature),
              feature instanceof EAttribute,
              TreeWalker.holdsChildren(feature),
              feature instanceof EReference reference
                  && reference.getEOpposite() == reference
                  && !reference.isMany());
      roles.put(feature, role);
    }
    return role;
  }

  boolean isEmpty() {
    return byFeature.isEmpty();
  }

  List<Links> references() {
    return references;
  }

  TrackedSlot[] of(ClassFacts type) {
    while (byClass.size() <= type.number()) {
      byClass.add(null);
    }
    TrackedSlot[] slots = byClass.get(type.number());
    if (slots == null) {
      slots =
          byFeature.values().stream()
              .filter(facts -> facts.feature().getEContainingClass().isSuperTypeOf(type.type()))
              .map(facts -> new TrackedSlot(facts, new Slot(type.type(), facts.feature())))
              .toArray(TrackedSlot[]::new);
      byClass.set(type.number(), slots);
    }
    return slots;
  }
}
