package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.closure.ClosureAlgorithm;
import dev.cairn.matcher.closure.IncrementalClosure;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The graph of what each match rests on. Rounds can agree by accident on a match that is part of
 * its own aggregate, as when a sum around a cycle overflows; only this graph tells such a result
 * from a well-founded one.
 */
final class Support {
  /** The matches of a member that have a key; with all columns as the key, one match. */
  private record Group(Member member, List<Integer> keyColumns, LongArrayList key) {}

  private record Edge(int from, int to) {}

  private final Map<Group, Integer> vertices = new HashMap<>();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final List<Edge> aggregations = new ArrayList<>();

  private Support() {}

  /** Tells whether no match rests on itself through an aggregate. The rules must be up to date. */
  static boolean isWellFounded(List<Fixpoint.Rule> rules) {
    List<Premise> aggregated =
        rules.stream()
            .flatMap(rule -> rule.premises().stream())
            .filter(Premise::aggregated)
            .toList();
    if (aggregated.isEmpty()) {
      return true;
    }
    Support support = new Support();
    rules.forEach(support::addDerivations);
    aggregated.forEach(support::addGroups);
    IncrementalClosure closure = ClosureAlgorithm.INC_SCC.create();
    closure.insertEdges(support.sources.toIntArray(), support.targets.toIntArray());
    return support.aggregations.stream().noneMatch(edge -> closure.reaches(edge.to(), edge.from()));
  }

  private void addDerivations(Fixpoint.Rule rule) {
    Table derivations = rule.derivations().table();
    for (int row : rowsOf(derivations)) {
      int match = match(rule.member(), derivations, row);
      for (Premise premise : rule.premises()) {
        int group =
            vertex(premise.member(), premise.keyColumns(), derivations, row, premise.places());
        link(match, group);
        if (premise.aggregated()) {
          aggregations.add(new Edge(match, group));
        }
      }
    }
  }

  private void addGroups(Premise premise) {
    Member member = premise.member();
    List<Integer> key = premise.keyColumns();
    if (key.size() < member.table().width()) {
      for (int row : rowsOf(member.table())) {
        link(vertex(member, key, member.table(), row, key), match(member, member.table(), row));
      }
    }
  }

  private int match(Member member, Table table, int row) {
    List<Integer> all = Ints.upTo(member.table().width());
    return vertex(member, all, table, row, all);
  }

  private int vertex(
      Member member, List<Integer> keyColumns, Table table, int row, List<Integer> places) {
    LongArrayList key = new LongArrayList(places.size());
    places.forEach(place -> key.add(table.get(row, place)));
    return vertices.computeIfAbsent(new Group(member, keyColumns, key), unused -> vertices.size());
  }

  private void link(int from, int to) {
    sources.add(from);
    targets.add(to);
  }

  private static int[] rowsOf(Table table) {
    return IntStream.range(0, table.end()).filter(table::isPresent).toArray();
  }
}
