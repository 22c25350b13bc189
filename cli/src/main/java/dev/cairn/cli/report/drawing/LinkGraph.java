package dev.cairn.cli.report.drawing;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.plan.Change;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.index.Opposites;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * The links worth drawing, as a plan changes them. Left out are derived references, the redundant
 * end of opposites, and containment in a lone root.
 */
final class LinkGraph {
  private final Elements elements;

  /** For each object, by reference and direction, the links and how many copies each has. */
  private final Map<Integer, SortedMap<String, Map<Link, Integer>>> groups = new HashMap<>();

  private final Deque<Runnable> undo = new ArrayDeque<>();

  LinkGraph(Elements elements) {
    this.elements = elements;
    for (int object = 0; object < elements.inputCount(); object++) {
      addInputLinks(object, requireNonNull(elements.input(object)));
    }
  }

  /** Returns an object's links, in one group for each reference and direction. */
  List<Set<Link>> groupsOf(int object) {
    return groups.getOrDefault(object, Collections.emptySortedMap()).values().stream()
        .map(Map::keySet)
        .toList();
  }

  List<Link> linksOf(int object) {
    return groupsOf(object).stream().flatMap(Set::stream).distinct().toList();
  }

  int copies(Link link) {
    return group(link.from(), link, true).getOrDefault(link, 0);
  }

  /** Makes a change, and returns the links that it adds or removes. */
  List<Link> apply(Change change) {
    if (change.kind() == Change.Kind.CREATE) {
      elements.create(change.object(), change.type());
      return List.of();
    }
    int object = elements.find(change.object());
    List<Link> changed = new ArrayList<>();
    if (change.kind() == Change.Kind.DELETE) {
      linksOf(object).forEach(link -> edit(link, -copies(link), changed));
    } else if (object != Elements.NONE
        && elements.type(object).getEStructuralFeature(change.feature())
            instanceof EReference reference) {
      edit(new Link(object, reference, elements.find(change.oldValue())), -1, changed);
      edit(new Link(object, reference, elements.find(change.newValue())), 1, changed);
    }
    return changed;
  }

  /** Goes back to the input. */
  void reset() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private void addInputLinks(int object, EObject input) {
    for (EReference reference : input.eClass().getEAllReferences()) {
      if (!Opposites.isReversed(reference)
          && (!reference.isDerived() || reference.isContainment())
          && input.eIsSet(reference)) {
        Object value = input.eGet(reference, false);
        List<?> targets = reference.isMany() ? (List<?>) value : Collections.singletonList(value);
        for (int i = 0; i < targets.size(); i++) {
          if (Slots.element(targets, i) instanceof EObject target) {
            count(new Link(object, reference, elements.numberOf(target)), 1);
          }
        }
      }
    }
  }

  private void edit(Link link, int delta, List<Link> changed) {
    if (count(link, delta)) {
      undo.push(() -> count(link, -delta));
      changed.add(link);
    }
  }

  /** Returns false, and does nothing, for a link that is not drawn. */
  private boolean count(Link link, int delta) {
    if (link.to() == Elements.NONE
        || (link.reference().isContainment() && elements.isLoneRoot(link.from()))) {
      return false;
    }
    for (Map<Link, Integer> group :
        List.of(group(link.from(), link, true), group(link.to(), link, false))) {
      group.merge(link, delta, (old, more) -> old + more == 0 ? null : old + more);
    }
    return true;
  }

  private Map<Link, Integer> group(int object, Link link, boolean outgoing) {
    return groups
        .computeIfAbsent(object, unused -> new TreeMap<>())
        .computeIfAbsent(
            (outgoing ? "from " : "to ") + link.reference().getName(),
            unused -> new LinkedHashMap<>());
  }
}
