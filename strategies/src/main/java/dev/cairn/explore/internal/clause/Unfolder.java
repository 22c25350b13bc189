package dev.cairn.explore.internal.clause;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Writes a source out as clauses. What it cannot or need not write out stays a call. */
final class Unfolder {
  // Alternatives multiply, so calls stay calls beyond these sizes.
  private static final int MOST_CLAUSES = 32;
  private static final int MOST_ATOMS = 64;

  private final Clauses clauses;
  private final Normalizer normalizer;

  Unfolder(Clauses clauses, Normalizer normalizer) {
    this.clauses = clauses;
    this.normalizer = normalizer;
  }

  List<Clause> unfold(Source source) {
    if (!clauses.unfolds(source)) {
      return List.of(Clause.calling(source));
    }
    List<Clause> all = new ArrayList<>();
    for (Conjunction body : normalizer.normalize((Pattern) source).alternatives()) {
      List<Clause> ways =
          List.of(nameColumns(new Clause(body.head(), body.atoms(), body.constants())));
      for (Atom atom : ways.get(0).atoms()) {
        if (atom instanceof Atom.Scan call
            && clauses.unfolds(call.source())
            && !clauses.isConstant(call)) {
          ways = inline(ways, call);
        }
      }
      ways.forEach(way -> all.addAll(Checks.separate(way, MOST_CLAUSES / (1 + all.size()))));
    }
    return all.stream().map(Checks::countsAsNegations).toList();
  }

  /** A fact that can change must be known whole. */
  private Clause nameColumns(Clause clause) {
    int[] next = {clause.freshVariable()};
    List<Atom> atoms = new ArrayList<>();
    for (Atom atom : clause.atoms()) {
      atoms.add(
          atom instanceof Atom.Scan && !clauses.isConstant(atom)
              ? renamed(atom, variable -> variable == Atom.UNUSED ? next[0]++ : variable)
              : atom);
    }
    return clause.with(atoms);
  }

  private List<Clause> inline(List<Clause> callers, Atom.Scan call) {
    List<Clause> callees = clauses.of(call.source());
    List<Clause> inlined = new ArrayList<>();
    for (Clause caller : callers) {
      callees.forEach(callee -> inlined.add(inline(caller, call, callee)));
    }
    return inlined.size() > MOST_CLAUSES
            || inlined.stream().anyMatch(clause -> clause.atoms().size() > MOST_ATOMS)
        ? callers
        : inlined;
  }

  private static Clause inline(Clause caller, Atom.Scan call, Clause callee) {
    Map<Integer, Object> constants = new TreeMap<>(caller.constants());
    Map<Integer, Integer> names = new HashMap<>(Map.of(Atom.UNUSED, Atom.UNUSED));
    int[] next = {caller.freshVariable()};
    callee.constants().keySet().stream()
        .sorted()
        .forEach(
            variable -> {
              names.put(variable, variable <= Conjunction.FALSE ? variable : next[0]++);
              constants.put(names.get(variable), callee.constants().get(variable));
            });
    List<Atom> atoms = new ArrayList<>(caller.without(call).atoms());
    for (int column = 0; column < callee.head().size(); column++) {
      int argument = call.variables().get(column);
      Integer earlier = names.putIfAbsent(callee.head().get(column), argument);
      if (earlier != null && earlier != argument) {
        atoms.add(copy(earlier, argument));
      }
    }
    callee
        .atoms()
        .forEach(
            atom ->
                atoms.add(
                    renamed(
                        atom, variable -> names.computeIfAbsent(variable, unused -> next[0]++))));
    return new Clause(caller.head(), atoms.stream().distinct().toList(), constants);
  }

  static Clause bind(Clause clause, List<Integer> columns, List<Object> values) {
    Map<Integer, Object> constants = new TreeMap<>(clause.constants());
    List<Atom> atoms = new ArrayList<>(clause.atoms());
    int next = clause.freshVariable();
    for (int i = 0; i < columns.size(); i++) {
      int variable = clause.head().get(columns.get(i));
      if (constants.putIfAbsent(variable, values.get(i)) != null) {
        constants.put(next, values.get(i));
        atoms.add(copy(next++, variable));
      }
    }
    return new Clause(clause.head(), atoms, constants);
  }

  private static Atom copy(int from, int to) {
    return new Atom.Derive(new Operation.Copy(), List.of(from), to, false);
  }

  private static Atom renamed(Atom atom, UnaryOperator<Integer> name) {
    if (atom instanceof Atom.Scan scan) {
      return new Atom.Scan(scan.source(), scan.variables().stream().map(name).toList());
    } else if (atom instanceof Atom.Derive step) {
      return new Atom.Derive(
          step.operation(),
          step.inputs().stream().map(name).toList(),
          name.apply(step.result()),
          step.nullable());
    }
    Atom.Unwind unwind = (Atom.Unwind) atom;
    return new Atom.Unwind(name.apply(unwind.collection()), name.apply(unwind.element()));
  }
}
