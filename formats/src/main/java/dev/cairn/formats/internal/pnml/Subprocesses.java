package dev.cairn.formats.internal.pnml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * WoPeD's subprocesses. A page with the id of a transition takes that transition's place, and
 * repeats the places around it.
 */
final class Subprocesses {
  private final Set<Element> replaced = new HashSet<>();

  /** Returns the nodes and arcs to leave out, on this page and on those already met. */
  Set<Element> replacedOn(Element page, Labels labels) {
    Map<String, Element> transitions = new HashMap<>();
    for (Element child : page.children()) {
      if (child.name().equals("transition")) {
        transitions.put(child.required("id"), child);
      }
    }
    for (Element child : page.children()) {
      Element inner = child.name().equals("page") ? child.child("net") : null;
      if (inner != null) {
        Element transition = transitions.get(child.required("id"));
        if (transition == null) {
          throw child.fault(
              "id", "this <page> holds a <net>, but no transition has its id; correct that");
        }
        replace(transition, page, inner, labels);
      }
    }
    return replaced;
  }

  private void replace(Element transition, Element page, Element inner, Labels labels) {
    // A subprocess that was never drawn acts as its transition does.
    boolean isDrawn = inner.child("transition") != null;
    String id = transition.required("id");
    for (Element arc : page.children()) {
      boolean leaves = id.equals(arc.attribute("source"));
      if (leaves || id.equals(arc.attribute("target"))) {
        String place = arc.required(leaves ? "target" : "source");
        List<Element> copies =
            inner.children().stream()
                .filter(
                    child -> child.name().equals("place") && place.equals(child.attribute("id")))
                .toList();
        replaced.addAll(copies);
        if (isDrawn && (copies.isEmpty() || labels.weight(arc) != 1 || Labels.isInhibitor(arc))) {
          throw arc.fault(
              "",
              "the <page> of the subprocess '%s' must repeat the place '%s', and this arc must be a plain one of weight 1"
                  .formatted(id, place));
        } else if (isDrawn) {
          replaced.add(arc);
        }
      }
    }
    if (isDrawn) {
      replaced.add(transition);
    }
  }
}
