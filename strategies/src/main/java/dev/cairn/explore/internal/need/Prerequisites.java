package dev.cairn.explore.internal.need;

import static java.util.Objects.requireNonNull;

import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.search.KeyedSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what must change before a pattern can match with some of its columns given. It follows only
 * the conditions that those columns decide, and the ones that never change.
 */
final class Prerequisites {
  /** What is needed first, or else why the pattern never matches so. */
  record Verdict(List<Need> needs, @Nullable Obstruction obstruction) {
    static final Verdict MET = new Verdict(List.of(), null);
  }

  private record Step(Atom.Derive atom, Evaluator function, boolean isConstant, boolean tests) {}

  /** The steps of one clause, and a search of its constant atoms if the steps leave some out. */
  private record Script(
      Clause clause, List<Integer> given, List<Step> steps, @Nullable KeyedSearch rest) {}

  private final Clauses clauses;
  private final Culprits culprits;
  private final Map<List<Object>, List<Script>> scripts = new HashMap<>();

  Prerequisites(Clauses clauses, Culprits culprits) {
    this.clauses = clauses;
    this.culprits = culprits;
  }

  /**
   * If several clauses could match, it gives what all of them need, or else what the least needy
   * does.
   */
  Verdict of(Source source, List<Integer> columns, long[] key, boolean onlyCertain) {
    Verdict obstructed = new Verdict(List.of(), Obstruction.OF_THE_REST);
    List<Need> needs = null;
    for (Script script :
        scripts.computeIfAbsent(
            List.of(source, columns),
            unused ->
                clauses.of(source).stream().map(clause -> scriptOf(clause, columns)).toList())) {
      Verdict verdict = run(script, key);
      if (verdict.obstruction() != null) {
        obstructed = verdict;
      } else if (needs == null || (!onlyCertain && verdict.needs().size() < needs.size())) {
        needs = verdict.needs();
      } else if (onlyCertain) {
        needs = needs.stream().filter(new HashSet<>(verdict.needs())::contains).toList();
      }
    }
    return needs == null ? obstructed : new Verdict(needs, null);
  }

  private Script scriptOf(Clause clause, List<Integer> columns) {
    List<Integer> given = columns.stream().map(clause.head()::get).toList();
    Set<Integer> bound = new HashSet<>(given);
    bound.addAll(clause.constants().keySet());
    List<Atom> left = new ArrayList<>(clause.atoms());
    // Java code may read anything, so no change of a fact stands for a change of its result.
    left.removeIf(atom -> atom.source() == null && !clauses.isConstant(atom));
    List<Step> steps = new ArrayList<>();
    for (int known = -1; known < steps.size(); ) {
      known = steps.size();
      for (Atom atom : List.copyOf(left)) {
        Atom.Derive step = Derivations.of(atom, bound);
        if (step != null) {
          steps.add(
              new Step(
                  step,
                  clauses.evaluator(step.operation()),
                  clauses.isConstant(atom),
                  !bound.add(step.result())));
          left.remove(atom);
        }
      }
    }
    for (Atom atom : left) {
      if (atom instanceof Atom.Scan scan && !clauses.isConstant(scan)) {
        List<Integer> known =
            scan.variables().stream()
                .map(variable -> bound.contains(variable) ? variable : Atom.UNUSED)
                .toList();
        Atom.Derive step =
            requireNonNull(Derivations.of(new Atom.Scan(scan.source(), known), bound));
        steps.add(new Step(step, clauses.evaluator(step.operation()), false, true));
      }
    }
    Clause constant = clause.keep(clauses::isConstant, given);
    return new Script(
        clause,
        given,
        steps,
        Collections.disjoint(constant.atoms(), left)
            ? null
            : clauses.search(constant, given, List.of()));
  }

  private Verdict run(Script script, long[] key) {
    long[] frame = clauses.frameOf(script.clause());
    // For each variable that has a value, the answers that it rests on.
    Map<Integer, List<Change>> grounds = new HashMap<>();
    script.clause().constants().keySet().forEach(variable -> grounds.put(variable, List.of()));
    for (int i = 0; i < key.length; i++) {
      int variable = script.given().get(i);
      if (grounds.put(variable, List.of()) != null && frame[variable] != key[i]) {
        return new Verdict(List.of(), Obstruction.OF_THE_REST);
      }
      frame[variable] = key[i];
    }
    List<Need> needs = new ArrayList<>();
    for (Step step : script.steps()) {
      Atom.Derive atom = step.atom();
      if (!grounds.keySet().containsAll(step.tests() ? atom.variables() : atom.inputs())) {
        continue;
      }
      long[] inputs = Clause.valuesOf(atom.inputs(), frame);
      long value = step.function().evaluate(inputs);
      Set<Change> changes = new LinkedHashSet<>();
      atom.variables()
          .forEach(variable -> changes.addAll(grounds.getOrDefault(variable, List.of())));
      boolean hasFirmKey = changes.isEmpty();
      if (!step.isConstant()) {
        changes.add(new Change((Question) atom.operation(), inputs, value));
      }
      if (step.tests() ? value == frame[atom.result()] : (value != Cells.NONE || atom.nullable())) {
        frame[atom.result()] = value;
        grounds.putIfAbsent(atom.result(), List.copyOf(changes));
      } else if (changes.isEmpty()) {
        return new Verdict(
            List.of(),
            new Obstruction(atom, script.steps().stream().map(Step::atom).toList(), frame));
      } else if (hasFirmKey && Clause.isNegation(atom)) {
        culprits.of(changes.iterator().next()).forEach(row -> needs.addAll(row.needs()));
      } else {
        needs.add(new Need(List.copyOf(changes), inputs));
      }
    }
    if (script.rest() != null && !script.rest().hasMatch(key)) {
      return new Verdict(List.of(), Obstruction.OF_THE_REST);
    }
    return needs.isEmpty() ? Verdict.MET : new Verdict(needs, null);
  }
}
