package dev.cairn.matcher.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the {@link Factoring} of one conjunction. */
final class Factorizer {
  private record Part(Set<Integer> variables, List<Atom> atoms) {}

  private final Conjunction body;
  private final List<Part> parts = new ArrayList<>();

  /** The atoms that read variables of several parts. */
  private final List<Atom> crossing;

  Factorizer(Conjunction body) {
    this.body = body;
    crossing = new ArrayList<>(body.atoms());
  }

  Optional<Factoring> split() {
    boolean placed = true;
    while (placed) {
      placed = placeOne();
    }
    List<Conjunction> factors =
        parts.stream()
            .map(
                part ->
                    new Conjunction(
                        body.head().stream().filter(part.variables()::contains).distinct().toList(),
                        part.atoms(),
                        body.constants()))
            .toList();
    if (factors.stream().filter(factor -> !factor.head().isEmpty()).count() < 2
        || factors.stream().mapToInt(factor -> factor.head().size()).sum() != body.head().size()) {
      return Optional.empty();
    }
    return filterSteps()
        .map(
            steps ->
                new Factoring(
                    factors, Program.of(body.head(), steps, List.of(), body.constants())));
  }

  /** Moves an atom whose inputs one part binds into that part, and merges the parts it touches. */
  private boolean placeOne() {
    for (Atom atom : crossing) {
      Set<Integer> inputs = varying(inputsOf(atom));
      if (inputs.isEmpty()
          || parts.stream().anyMatch(part -> part.variables().containsAll(inputs))) {
        Part merged = new Part(varying(atom.variables()), new ArrayList<>());
        for (Part part : List.copyOf(parts)) {
          if (!Collections.disjoint(part.variables(), merged.variables())) {
            parts.remove(part);
            merged.variables().addAll(part.variables());
            merged.atoms().addAll(part.atoms());
          }
        }
        merged.atoms().add(atom);
        parts.add(merged);
        crossing.remove(atom);
        return true;
      }
    }
    return false;
  }

  /** The filter sees only the head, so it derives again each local variable that it reads. */
  private Optional<List<Atom.Derive>> filterSteps() {
    Set<Integer> bound = new HashSet<>(body.head());
    bound.addAll(body.constants().keySet());
    List<Atom.Derive> steps = new ArrayList<>();
    List<Atom> local = parts.stream().flatMap(part -> part.atoms().stream()).toList();
    for (int known = -1; known < steps.size(); ) {
      known = steps.size();
      for (Atom atom : local) {
        Atom.Derive step = Derivations.of(atom, bound);
        if (step != null && bound.add(step.result())) {
          steps.add(step);
        }
      }
    }
    int derivedAgain = steps.size();
    List<Atom> waiting = new ArrayList<>(crossing);
    while (!waiting.isEmpty()) {
      Optional<Atom.Derive> ready =
          waiting.stream()
              .filter(Atom.Derive.class::isInstance)
              .map(Atom.Derive.class::cast)
              .filter(
                  step ->
                      bound.containsAll(step.inputs())
                          && (bound.contains(step.result()) || !isInPart(step.result())))
              .findFirst();
      if (ready.isEmpty()) {
        return Optional.empty();
      }
      waiting.remove(ready.get());
      bound.add(ready.get().result());
      steps.add(ready.get());
    }
    for (int i = derivedAgain - 1; i >= 0; i--) {
      int result = steps.get(i).result();
      if (steps.subList(i + 1, steps.size()).stream()
          .noneMatch(later -> later.variables().contains(result))) {
        steps.remove(i);
      }
    }
    return Optional.of(steps);
  }

  private boolean isInPart(int variable) {
    return parts.stream().anyMatch(part -> part.variables().contains(variable));
  }

  private Set<Integer> varying(List<Integer> variables) {
    Set<Integer> varying = new HashSet<>(variables);
    varying.remove(Atom.UNUSED);
    varying.removeAll(body.constants().keySet());
    return varying;
  }

  private static List<Integer> inputsOf(Atom atom) {
    if (atom instanceof Atom.Derive derive) {
      return derive.inputs();
    }
    return atom instanceof Atom.Unwind unwind ? List.of(unwind.collection()) : List.of();
  }
}
