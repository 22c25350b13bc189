package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.footprint.Footprint;
import dev.cairn.matcher.internal.index.Extent;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Works out what may happen to a place when only the classes and features at stake are known. */
final class FootprintShift {
  private FootprintShift() {}

  static Shift of(Footprint footprint, Place place, Population population) {
    Shift shift =
        footprint.changed().stream().anyMatch(feature -> feature == place.feature())
            ? Shift.ANY
            : Shift.NONE;
    for (EClass type : footprint.deleted()) {
      shift = shift.then(ofLoss(type, Shift.MANY, place, population));
    }
    for (Map.Entry<EClass, Integer> created : footprint.created().entrySet()) {
      if (place instanceof Place.Members members
          && Extent.conforms(members.type(), created.getKey())) {
        shift =
            shift.then(
                Shift.between(
                    0,
                    created.getValue() == Footprint.ANY_NUMBER ? Shift.MANY : created.getValue()));
      }
      shift = shift.then(ofPairs(created.getKey(), true, place, population));
    }
    return shift;
  }

  /** Up to so many instances leave the model with their links. Their contents do not count. */
  static Shift ofLoss(EClass type, double most, Place place, Population population) {
    Shift objects =
        place instanceof Place.Members members && population.overlap(type, members.type())
            ? Shift.between(-most, 0)
            : Shift.NONE;
    return objects.then(ofPairs(type, false, place, population));
  }

  /** Objects of the class bring pairs with them, or take them away. */
  private static Shift ofPairs(EClass type, boolean brought, Place place, Population population) {
    EStructuralFeature feature = place.feature();
    boolean countsPairs = place instanceof Place.Pairs;
    if (feature == null
        || !(countsPairs || feature instanceof EReference)
        || !population.touches(type, feature)) {
      return Shift.NONE;
    }
    // More links mean fewer unlinked objects.
    return brought == countsPairs ? Shift.between(0, Shift.MANY) : Shift.between(-Shift.MANY, 0);
  }
}
