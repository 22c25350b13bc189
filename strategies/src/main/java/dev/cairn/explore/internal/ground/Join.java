package dev.cairn.explore.internal.ground;

import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the matches of a weakened clause among the rows reached so far, with some variables given.
 */
final class Join {
  private final Reach reach;
  private final long[] frame;
  private final int[] given;
  private final boolean[] isTested;
  private final Runnable first;
  private Consumer<long[]> sink = match -> {};

  Join(Clause clause, List<Integer> given, Reach reach) {
    this.reach = reach;
    this.given = Ints.toArray(given);
    // A given variable may be in no atom.
    frame =
        reach.clauses.frameOf(
            new Clause(
                Stream.concat(clause.head().stream(), given.stream()).toList(),
                clause.atoms(),
                clause.constants()));
    Set<Integer> bound = new HashSet<>(clause.constants().keySet());
    isTested = new boolean[given.size()];
    for (int i = 0; i < isTested.length; i++) {
      isTested[i] = given.get(i) != Atom.UNUSED && !bound.add(given.get(i));
    }
    first = chain(new ArrayList<>(clause.atoms()), bound);
  }

  /** Gives the sink the value of each variable, in an array that it must not keep. */
  void run(long[] key, Consumer<long[]> newSink) {
    for (int i = 0; i < given.length; i++) {
      if (isTested[i] && frame[given[i]] != key[i]) {
        return;
      } else if (given[i] != Atom.UNUSED) {
        frame[given[i]] = key[i];
      }
    }
    sink = newSink;
    first.run();
  }

  private Runnable chain(List<Atom> left, Set<Integer> bound) {
    if (left.isEmpty()) {
      return () -> sink.accept(frame);
    }
    Atom next = Collections.min(left, Comparator.comparingDouble(atom -> fanOut(atom, bound)));
    left.remove(next);
    Set<Integer> before = Set.copyOf(bound);
    next.variables().stream().filter(variable -> variable != Atom.UNUSED).forEach(bound::add);
    Runnable rest = chain(left, bound);
    return next instanceof Atom.Scan scan
        ? scan(scan, before, rest)
        : derive((Atom.Derive) next, before, rest);
  }

  private double fanOut(Atom atom, Set<Integer> bound) {
    if (!(atom instanceof Atom.Scan scan)) {
      return bound.containsAll(Clause.inputsOf(atom)) ? 0 : Double.POSITIVE_INFINITY;
    }
    long free = scan.variables().stream().filter(variable -> !bound.contains(variable)).count();
    // A table that can change will grow.
    double rows =
        reach.rowsOf(scan.source()).size()
            + (reach.clauses.isConstant(scan) ? 1.0 : reach.space.inputObjects());
    return Math.pow(rows, (double) free / scan.variables().size());
  }

  private Runnable derive(Atom.Derive step, Set<Integer> bound, Runnable rest) {
    Evaluator function = reach.clauses.evaluator(step.operation());
    boolean tests = bound.contains(step.result());
    boolean differs = step.operation() instanceof Operation.Differ;
    return () -> {
      long[] inputs = Clause.valuesOf(step.inputs(), frame);
      long value =
          differs && reach.newcomers.isNew(inputs[0]) ? Cells.TRUE : function.evaluate(inputs);
      if (tests ? value == frame[step.result()] : (value != Cells.NONE || step.nullable())) {
        frame[step.result()] = value;
        rest.run();
      }
    };
  }

  private Runnable scan(Atom.Scan scan, Set<Integer> bound, Runnable rest) {
    Table table = reach.rowsOf(scan.source());
    int[] variables = Ints.toArray(scan.variables());
    int[] keyColumns =
        IntStream.range(0, variables.length)
            .filter(column -> bound.contains(variables[column]))
            .toArray();
    int[] firstColumns =
        Arrays.stream(variables).map(variable -> scan.variables().indexOf(variable)).toArray();
    Index index = table.index(keyColumns);
    long[] key = new long[keyColumns.length];
    return () -> {
      for (int i = 0; i < key.length; i++) {
        key[i] = frame[variables[keyColumns[i]]];
      }
      int rows = 1;
      for (int row = index.first(key); row != Table.NO_ROW; row = index.next(row, key), rows++) {
        boolean agrees = true;
        for (int column = 0; column < variables.length; column++) {
          if (variables[column] != Atom.UNUSED) {
            frame[variables[column]] = table.get(row, column);
            agrees &= table.get(row, column) == table.get(row, firstColumns[column]);
          }
        }
        if (agrees) {
          rest.run();
        }
      }
      reach.spend(rows);
    };
  }
}
