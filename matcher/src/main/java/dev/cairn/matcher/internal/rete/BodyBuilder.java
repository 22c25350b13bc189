package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Sieves;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the chain of nodes for one conjunction. Each keeps only the variables that are still
 * needed.
 */
final class BodyBuilder {
  /** A node, and the variable in each of its columns. */
  private record Partial(Node node, List<Integer> variables) {}

  private final Nodes nodes;
  private final Catalog catalog;
  private final String pattern;
  private final Conjunction body;
  private final Deque<List<Atom>> remaining;
  private final EarlyTests earlyTests;
  private Partial current;

  BodyBuilder(Nodes nodes, Catalog catalog, String pattern, Conjunction body, JoinPlanner planner) {
    this.nodes = nodes;
    this.catalog = catalog;
    this.pattern = pattern;
    this.body = body;
    remaining = new ArrayDeque<>(planner.plan(body).segments());
    earlyTests = new EarlyTests(planner, body);
    current = new Partial(nodes.unit(), List.of());
  }

  Node build() {
    while (!remaining.isEmpty()) {
      List<Atom> segment = remaining.removeFirst();
      if (segment.get(0) instanceof Atom.Scan scan) {
        current = current.node() == nodes.unit() ? start(scan) : join(scan);
      } else if (segment.get(0) instanceof Atom.Unwind unwind) {
        current = unwind(unwind);
      } else {
        current = refine(segment.stream().map(Atom.Derive.class::cast).toList());
      }
    }
    return refine(current, List.of(), body.head()).node();
  }

  private Partial start(Atom.Scan scan) {
    if (Sieves.suit(scan, body.constants().keySet(), catalog.store())) {
      for (int segments = mostSegmentsToSieve(scan); segments > 0; segments--) {
        Partial sieved = sieve(scan, segments);
        if (sieved != null) {
          return sieved;
        }
      }
    }
    return select(scan, catalog.node(scan.source()), false);
  }

  /** Stops at the first segment with a test: the rows that pass it are fewer, and worth storing. */
  private int mostSegmentsToSieve(Atom.Scan scan) {
    Set<Integer> bound =
        new HashSet<>(plus(scan.variables(), List.copyOf(body.constants().keySet())));
    int segments = 0;
    for (List<Atom> segment : remaining) {
      if (!(segment.get(0) instanceof Atom.Derive)) {
        break;
      }
      segments++;
      if (!segment.stream().allMatch(step -> bound.add(((Atom.Derive) step).result()))) {
        break;
      }
    }
    return segments;
  }

  /** Takes the next segments into a sieve, or leaves them and returns null. */
  private @Nullable Partial sieve(Atom.Scan scan, int segments) {
    List<List<Atom>> later = List.copyOf(remaining).subList(segments, remaining.size());
    List<Atom.Derive> steps =
        remaining.stream()
            .limit(segments)
            .flatMap(List::stream)
            .map(Atom.Derive.class::cast)
            .toList();
    List<Integer> outputs = outputsOf(scan.variables(), steps, later);
    Node node =
        nodes.sieve(
            scan.source(), Program.of(scan.variables(), steps, outputs, body.constants()), pattern);
    if (node == null) {
      return null;
    }
    remaining.clear();
    remaining.addAll(later);
    return new Partial(node, outputs);
  }

  private Partial refine(List<Atom.Derive> steps) {
    return refine(
        current,
        earlyTests.note(steps, current.variables()),
        outputsOf(current.variables(), steps, remaining));
  }

  private List<Integer> outputsOf(
      List<Integer> given, List<Atom.Derive> steps, Collection<List<Atom>> later) {
    List<Integer> available = new ArrayList<>(given);
    steps.stream()
        .map(Atom.Derive::result)
        .filter(result -> !isConstant(result))
        .forEach(available::add);
    return later.isEmpty() ? body.head() : neededOf(available, later);
  }

  private Partial refine(Partial input, List<Atom.Derive> steps, List<Integer> outputs) {
    Program program = Program.of(input.variables(), steps, outputs, body.constants());
    return new Partial(nodes.refine(input.node(), program, pattern), outputs);
  }

  private Partial unwind(Atom.Unwind unwind) {
    Partial input = current;
    if (isConstant(unwind.collection())) {
      input = refine(current, List.of(), plus(current.variables(), List.of(unwind.collection())));
    }
    return new Partial(
        nodes.unwind(input.node(), input.variables().indexOf(unwind.collection())),
        plus(input.variables(), List.of(unwind.element())));
  }

  /** Keeps the rows that fit the scan's constants and repeated variables. */
  private Partial select(Atom.Scan scan, Node rows, boolean dropUnused) {
    List<Integer> columns = new ArrayList<>();
    List<Atom.Derive> tests = new ArrayList<>();
    for (int variable : scan.variables()) {
      boolean tested =
          isConstant(variable) || (variable != Atom.UNUSED && columns.contains(variable));
      int standIn = Atom.UNUSED - 1 - columns.size();
      if (tested) {
        tests.add(new Atom.Derive(new Operation.Copy(), List.of(standIn), variable, false));
      }
      columns.add(tested ? standIn : variable);
    }
    Partial all = new Partial(rows, columns);
    return tests.isEmpty() && !dropUnused
        ? all
        : refine(all, tests, columns.stream().filter(variable -> variable >= 0).toList());
  }

  private Partial join(Atom.Scan scan) {
    List<Atom> next = new ArrayList<>(remaining.isEmpty() ? List.of() : remaining.removeFirst());
    Partial rows = select(scan, rowsFor(scan), true);
    Partial right =
        refine(rows, earlyTests.takeFrom(next, scan, rows.variables()), rows.variables());
    List<Integer> shared =
        right.variables().stream().filter(current.variables()::contains).toList();
    List<Integer> both = plus(current.variables(), right.variables());
    List<Integer> differing = takeInequalities(next, both);
    if (!next.isEmpty()) {
      remaining.addFirst(next);
    }
    List<Integer> outputs =
        remaining.isEmpty() && both.containsAll(body.head())
            ? body.head()
            : neededOf(both, remaining);
    return new Partial(
        nodes.join(
            new JoinNode.Key(
                current.node(),
                columnsOf(shared, current.variables()),
                right.node(),
                columnsOf(shared, right.variables()),
                columnsOf(differing, both),
                columnsOf(outputs, both))),
        outputs);
  }

  private Node rowsFor(Atom.Scan scan) {
    return catalog.node(
        scan.source(),
        current.node(),
        Catalog.seedColumns(
            Ints.upTo(scan.variables().size()), scan.variables(), current.variables()));
  }

  /** Takes from the next steps the inequalities that a join can test, and returns their sides. */
  private static List<Integer> takeInequalities(List<Atom> next, List<Integer> available) {
    List<Integer> sides = new ArrayList<>();
    for (Atom atom : List.copyOf(next)) {
      if (atom instanceof Atom.Derive step
          && step.operation() instanceof Operation.Differ
          && available.containsAll(step.inputs())) {
        sides.addAll(step.inputs());
        next.remove(atom);
      }
    }
    return sides;
  }

  private List<Integer> neededOf(List<Integer> available, Collection<List<Atom>> later) {
    Set<Integer> needed = new HashSet<>(body.head());
    later.forEach(segment -> segment.forEach(atom -> needed.addAll(atom.variables())));
    return available.stream()
        .filter(variable -> variable >= 0 && needed.contains(variable))
        .distinct()
        .toList();
  }

  private boolean isConstant(int variable) {
    return body.constants().containsKey(variable);
  }

  private static List<Integer> columnsOf(List<Integer> variables, List<Integer> layout) {
    return variables.stream().map(layout::indexOf).toList();
  }

  private static List<Integer> plus(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
