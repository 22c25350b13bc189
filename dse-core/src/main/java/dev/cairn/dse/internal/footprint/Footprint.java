package dev.cairn.dse.internal.footprint;

import dev.cairn.matcher.internal.index.Opposites;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * All that a Java action may do, by its author's word.
 *
 * @param created for each class, the most direct instances that one step makes
 * @param deleted the classes whose instances may leave the model
 * @param changed the features that may change between objects that stay
 */
public record Footprint(
    Map<EClass, Integer> created, List<EClass> deleted, List<EStructuralFeature> changed) {
  public static final int ANY_NUMBER = Integer.MAX_VALUE;
  public static final Footprint EMPTY = new Footprint(Map.of(), List.of(), List.of());

  public Footprint creating(EClass type, int most) {
    Map<EClass, Integer> more = new LinkedHashMap<>(created);
    more.put(type, most);
    return new Footprint(Collections.unmodifiableMap(more), deleted, changed);
  }

  public Footprint deleting(EClass type) {
    return new Footprint(
        created, Stream.concat(deleted.stream(), Stream.of(type)).toList(), changed);
  }

  public Footprint changing(EStructuralFeature feature) {
    return new Footprint(
        created,
        deleted,
        Stream.concat(changed.stream(), Stream.of(Opposites.stored(feature))).toList());
  }

  /** Returns the same promise about another copy of the metamodel. */
  public Footprint translated(
      UnaryOperator<EClass> classes, UnaryOperator<EStructuralFeature> features) {
    Map<EClass, Integer> counts = new LinkedHashMap<>();
    created.forEach((type, most) -> counts.put(classes.apply(type), most));
    return new Footprint(
        Collections.unmodifiableMap(counts),
        deleted.stream().map(classes).toList(),
        changed.stream().map(features).toList());
  }
}
