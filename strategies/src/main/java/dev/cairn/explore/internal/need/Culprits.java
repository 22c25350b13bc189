package dev.cairn.explore.internal.need;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.search.KeyedSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what must change for the present rows of a source to go. */
public final class Culprits {
  /** A row, with one need for each way in which it matches. */
  public record Row(long[] cells, List<Need> needs) {}

  /** A clause's atoms that can change, as questions on the variables that a search gives. */
  private record Footing(
      KeyedSearch search, List<Integer> variables, long[] frame, List<Atom.Derive> steps) {}

  private final Network network;
  private final Clauses clauses;
  private final Map<Source, List<Footing>> footings = new HashMap<>();

  Culprits(Space space) {
    network = space.network();
    clauses = Clauses.of(space);
  }

  /** Returns the rows of a query with a constant key, sorted. */
  public List<Row> of(Expr.Query query) {
    return of(
        query.source(),
        query.keyColumns(),
        Aim.keyOf(query).stream().mapToLong(clauses::cellOf).toArray());
  }

  /** Returns the rows that the changing answer is about, sorted. */
  public List<Row> of(Change change) {
    return of(change.question().source(), change.question().keyColumns(), change.key());
  }

  private List<Row> of(Source source, List<Integer> keyColumns, long[] key) {
    List<Row> found = new ArrayList<>();
    for (long[] row : rows(source, keyColumns, key)) {
      List<Need> needs = new ArrayList<>(1);
      for (Footing footing : footings.computeIfAbsent(source, this::footingsOf)) {
        footing.search().matches(row).forEach(match -> needs.add(needOf(footing, match)));
      }
      found.add(new Row(row, needs));
    }
    return found;
  }

  private List<long[]> rows(Source source, List<Integer> keyColumns, long[] key) {
    List<long[]> rows = new ArrayList<>();
    if (source instanceof Source.FeatureValues && Arrays.stream(key).anyMatch(Cells::isObject)) {
      // The store has these at hand, with no table.
      Clause call = clauses.of(source).get(0);
      clauses
          .search(call, keyColumns.stream().map(call.head()::get).toList(), call.head())
          .matches(key)
          .forEach(match -> rows.add(Arrays.copyOfRange(match, key.length, match.length)));
      return rows;
    }
    Rows found = new Rows(source.arity());
    network.lookup(source, keyColumns).collect(key, found);
    found.sort();
    for (int row = 0; row < found.size(); row++) {
      rows.add(new long[source.arity()]);
      found.read(row, rows.get(row));
    }
    return rows;
  }

  private List<Footing> footingsOf(Source source) {
    List<Footing> all = new ArrayList<>();
    for (Clause clause :
        clauses.readingsOf(source).seesEverything()
            ? List.of(Clause.calling(source))
            : clauses.of(source)) {
      List<Atom.Derive> steps = new ArrayList<>();
      Set<Integer> variables = new LinkedHashSet<>();
      for (Atom atom : clause.atoms()) {
        if (!clauses.isConstant(atom)) {
          steps.add(requireNonNull(Derivations.of(atom, new HashSet<>(atom.variables()))));
          variables.addAll(atom.variables());
        }
      }
      List<Integer> wanted = List.copyOf(variables);
      all.add(
          new Footing(
              clauses.search(clause, clause.head(), wanted),
              Stream.concat(clause.head().stream(), wanted.stream()).toList(),
              clauses.frameOf(clause),
              steps));
    }
    return all;
  }

  private static Need needOf(Footing footing, long[] match) {
    long[] frame = footing.frame();
    for (int i = 0; i < match.length; i++) {
      frame[footing.variables().get(i)] = match[i];
    }
    List<Change> changes = new ArrayList<>(footing.steps().size());
    for (Atom.Derive step : footing.steps()) {
      changes.add(
          new Change(
              (Question) step.operation(),
              Clause.valuesOf(step.inputs(), frame),
              frame[step.result()]));
    }
    return new Need(changes, match);
  }
}
