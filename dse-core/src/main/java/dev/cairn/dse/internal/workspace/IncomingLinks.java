package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Finds who refers to an object, without a search of the model. The store knows the links among the
 * objects inside it; links that this action made, or took out of the store's sight, are noted here.
 */
final class IncomingLinks {
  private record Holder(EObject object, EReference reference) {}

  private final FactStore store;
  private final Map<EObject, List<Holder>> noted = new LinkedHashMap<>();

  IncomingLinks(FactStore store) {
    this.store = store;
  }

  void clear() {
    noted.clear();
  }

  /** Notes a link that may exist. */
  void note(EObject holder, EReference reference, EObject target) {
    noted.computeIfAbsent(target, unused -> new ArrayList<>()).add(new Holder(holder, reference));
  }

  /** Notes the links of an object that may have got them before anything watched it. */
  void noteAllFrom(EObject holder, Predicate<EObject> wanted) {
    for (EReference reference : holder.eClass().getEAllReferences()) {
      if (!reference.isDerived()) {
        targetsOf(holder, reference).stream()
            .filter(wanted)
            .forEach(target -> note(holder, reference, target));
      }
    }
  }

  /** Returns the targets of the noted links that still exist. */
  List<EObject> linkedTargets(Predicate<EObject> wanted) {
    return noted.entrySet().stream()
        .filter(
            entry ->
                wanted.test(entry.getKey())
                    && entry.getValue().stream().anyMatch(holder -> holds(holder, entry.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Removes every link into the group from an object outside it. */
  void isolate(Set<EObject> group) {
    for (EObject target : group) {
      for (Holder holder : holdersOf(target)) {
        while (!group.contains(holder.object()) && holds(holder, target)) {
          if (holder.reference().isMany()) {
            ((List<?>) holder.object().eGet(holder.reference())).remove(target);
          } else {
            holder.object().eUnset(holder.reference());
          }
        }
      }
    }
  }

  private List<Holder> holdersOf(EObject target) {
    List<Holder> holders = new ArrayList<>(noted.getOrDefault(target, List.of()));
    if (target.eContainer() != null) {
      holders.add(new Holder(target.eContainer(), target.eContainmentFeature()));
    }
    for (EReference own : target.eClass().getEAllReferences()) {
      if (own.getEOpposite() != null && !own.isContainment() && !own.isDerived()) {
        for (EObject other : targetsOf(target, own)) {
          holders.add(new Holder(other, own.getEOpposite()));
        }
      }
    }
    int id = store.ids().find(target);
    for (FeatureFacts facts : store.features()) {
      if (id != ObjectIds.ABSENT
          && facts.feature() instanceof EReference reference
          && facts instanceof Links links) {
        for (int link = links.firstTo(id); link != Links.END; link = links.nextTo(link)) {
          holders.add(new Holder(store.ids().object(links.source(link)), reference));
        }
      }
    }
    return holders;
  }

  @SuppressWarnings("unchecked") // A reference holds EObjects.
  private static List<EObject> targetsOf(EObject object, EReference reference) {
    Object value = object.eGet(reference);
    if (reference.isMany()) {
      return (List<EObject>) value;
    }
    return value == null ? List.of() : List.of((EObject) value);
  }

  private static boolean holds(Holder holder, EObject target) {
    return targetsOf(holder.object(), holder.reference()).contains(target);
  }
}
