package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A part of the model that a step reads or changes.
 *
 * @param subject a stored feature, a class, or an {@link Aspect}
 * @param holder an object, or {@link #ANY}
 * @param value a cell, or {@link #ANY}
 */
record Spot(Object subject, long holder, long value) {
  static final long ANY = Cells.NONE;

  /** What is neither a feature nor a class. */
  enum Aspect {
    /** That the holder is in the model. */
    LIFE,
    /** What contains the holder. */
    CONTAINER,
    /** Which ids are free. */
    IDS,
    /** Every step changes this. */
    EVERYTHING
  }

  static Spot whole(Object subject) {
    return new Spot(subject, ANY, ANY);
  }

  static Spot of(Aspect aspect, long object) {
    return new Spot(aspect, object, ANY);
  }

  /** Takes a feature as it is named, whichever end is stored. */
  static Spot of(EStructuralFeature feature, long holder, long value) {
    return Opposites.isReversed(feature)
        ? new Spot(Opposites.stored(feature), value, holder)
        : new Spot(feature, holder, value);
  }

  String describe(Space space) {
    if (subject instanceof EStructuralFeature feature) {
      return new Source.FeatureValues(feature)
          + "("
          + nameOf(holder, space)
          + ", "
          + nameOf(value, space)
          + ")";
    } else if (subject instanceof EClass type) {
      return "the instances of " + type.getName();
    }
    return switch ((Aspect) subject) {
      case LIFE -> "whether " + nameOf(holder, space) + " exists";
      case CONTAINER -> "what contains " + nameOf(holder, space);
      case IDS -> "the order of new objects, which a loop may see";
      case EVERYTHING -> "what Java code or a fresh name may read";
    };
  }

  private static Object nameOf(long cell, Space space) {
    return cell == ANY ? "_" : space.names().plain(cell);
  }
}
