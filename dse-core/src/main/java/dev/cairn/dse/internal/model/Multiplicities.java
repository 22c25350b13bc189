package dev.cairn.dse.internal.model;

import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.TreeWalker;
import dev.cairn.matcher.internal.language.types.Features;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Finds the features that have more or fewer values than their metamodel allows, as EMF's own
 * validation counts them.
 */
public final class Multiplicities {
  /** One feature of one object that is out of its bounds. */
  public record Breach(EObject object, EStructuralFeature feature, int values) {
    /** Returns, for example, {@code Dir.children has 5 values, and takes at most 3}. */
    @Override
    public String toString() {
      return feature.getEContainingClass().getName()
          + "."
          + feature.getName()
          + " has "
          + values
          + (values == 1 ? " value" : " values")
          + (values < feature.getLowerBound()
              ? ", and needs at least " + feature.getLowerBound()
              : ", and takes at most " + feature.getUpperBound());
    }
  }

  private final Map<EClass, List<EStructuralFeature>> bounded = new HashMap<>();

  /** Returns the breaches in an object's tree, a resource or a resource set. */
  public static List<Breach> in(Notifier model) {
    Multiplicities multiplicities = new Multiplicities();
    List<Breach> breaches = new ArrayList<>();
    Scope scope = new Scope(model);
    TreeWalker walker = new TreeWalker(false);
    for (EObject root : scope.roots()) {
      walker.walk(
          root,
          object -> {
            boolean belongsHere =
                object == root || (scope.keepsChild(object) && !scope.isRoot(object));
            if (belongsHere) {
              breaches.addAll(multiplicities.of(object));
            }
            return belongsHere;
          });
    }
    return breaches;
  }

  /** Returns one line for each bound that is broken, with the first object that breaks it. */
  public static List<String> summary(
      List<Breach> breaches, Function<EObject, @Nullable String> names) {
    Map<List<Object>, List<Breach>> byBound =
        breaches.stream()
            .collect(
                Collectors.groupingBy(
                    breach ->
                        List.of(
                            breach.feature(), breach.values() < breach.feature().getLowerBound()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byBound.values().stream()
        .map(
            alike ->
                "a multiplicity of the metamodel at "
                    + names.apply(alike.get(0).object())
                    + (alike.size() > 1 ? " and " + (alike.size() - 1) + " more" : "")
                    + ": "
                    + alike.get(0))
        .toList();
  }

  public List<Breach> of(EObject object) {
    List<Breach> breaches = new ArrayList<>(0);
    for (EStructuralFeature feature :
        bounded.computeIfAbsent(object.eClass(), Multiplicities::boundedIn)) {
      int values = countValues(object, feature);
      if (values < (feature.isMany() ? feature.getLowerBound() : 1)
          || (feature.getUpperBound() > 0 && values > feature.getUpperBound())) {
        breaches.add(new Breach(object, feature, values));
      }
    }
    return breaches;
  }

  /** The code of a derived feature is never called. */
  private static List<EStructuralFeature> boundedIn(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                (feature.getLowerBound() > 0 || feature.getUpperBound() > 1)
                    && Features.isTrackable(feature))
        .toList();
  }

  private static int countValues(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature, false);
    if (feature.isMany()) {
      return ((List<?>) value).size();
    }
    return (feature.isUnsettable() ? object.eIsSet(feature) : value != null) ? 1 : 0;
  }
}
