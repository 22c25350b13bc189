package dev.cairn.matcher.internal.language.types;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.emf.TrackedFeatures;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.limit.CannotRunException;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.jspecify.annotations.Nullable;

/** Looks up features, and tells which can be tracked. */
public final class Features {
  private Features() {}

  /** Returns the feature, whether or not it can be tracked. */
  public static EStructuralFeature named(EClass owner, Name name) {
    EStructuralFeature feature = owner.getEStructuralFeature(name.text());
    if (feature == null) {
      throw unknown(owner, name);
    }
    Flaws.requireSound(feature);
    if (feature.getEType() == null || feature.getEType().eIsProxy()) {
      throw new InputException(
          name.position(), describe(feature) + " has no known type; check its metamodel");
    }
    return feature;
  }

  /**
   * Returns a feature whose values are stored.
   *
   * @param advice goes on from that to write a pattern for a derived feature
   */
  public static EStructuralFeature readable(EClass owner, Name name, String advice) {
    EStructuralFeature feature = named(owner, name);
    if (FeatureMapUtil.isFeatureMap(feature)) {
      throw new CannotRunException(
          name.position(), describe(feature) + " is a feature map, which cannot be queried");
    } else if (!isTrackable(feature)) {
      throw new CannotRunException(
          name.position(),
          describe(feature)
              + (feature.isDerived() ? " is derived" : " is volatile")
              + ", so its changes cannot be tracked; write a pattern that computes it"
              + advice);
    }
    return feature;
  }

  public static boolean isTrackable(EStructuralFeature feature) {
    return TrackedFeatures.isTrackable(Opposites.stored(feature));
  }

  /** Returns whether every object has a value for the single-valued feature. */
  public static boolean isNeverNull(EStructuralFeature feature) {
    Class<?> javaClass = feature.getEType().getInstanceClass();
    return javaClass != null && javaClass.isPrimitive();
  }

  /** Returns {@code Class.feature}. */
  public static String describe(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  public static InputException unknown(EClass owner, Name name) {
    Flaws.requireAllSupertypes(owner);
    List<String> names =
        owner.getEAllStructuralFeatures().stream().map(EStructuralFeature::getName).toList();
    String hint = Spelling.hint(name.text(), names);
    EClass subclass = subclassWith(owner, name.text());
    if (subclass != null) {
      hint = "; its subclass " + subclass.getName() + " has";
    } else if (hint.isEmpty() && !names.isEmpty()) {
      hint = "; it has " + String.join(", ", names);
    }
    return new InputException(
        name.position(), owner.getName() + " has no feature '" + name + "'" + hint);
  }

  private static @Nullable EClass subclassWith(EClass owner, String feature) {
    EPackage home = owner.getEPackage();
    for (EClassifier classifier : home == null ? List.<EClassifier>of() : home.getEClassifiers()) {
      if (classifier instanceof EClass other
          && owner.isSuperTypeOf(other)
          && other.getEStructuralFeature(feature) != null) {
        return other;
      }
    }
    return null;
  }
}
