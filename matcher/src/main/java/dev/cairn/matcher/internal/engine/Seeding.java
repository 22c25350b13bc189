package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.rete.Rete;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Restricts a closure, or a pattern that wraps one, to the values that its caller asks about. */
final class Seeding {
  /**
   * Seeds that cover more of their class save little, and lead the planner to a worse join order.
   */
  private static final double LARGEST_USEFUL_SHARE = 0.25;

  private record Restriction(Pattern pattern, Node seeds, int column) {}

  private final Network network;
  private final Rete rete;
  private final JoinPlanner planner;
  private final Map<Restriction, Node> restricted = new HashMap<>();

  Seeding(Network network, Rete rete, JoinPlanner planner) {
    this.network = network;
    this.rete = rete;
    this.planner = planner;
  }

  /** See {@link Catalog#node(Source, Node, Map)}. */
  Node node(Source source, Node askers, Map<Integer, Integer> seedColumns) {
    if (seedColumns.isEmpty() || !planner.needsSeeds(source)) {
      return network.node(source);
    }
    Map.Entry<Integer, Integer> fewest =
        Collections.min(
            seedColumns.entrySet(),
            Comparator.comparingInt(entry -> distinctValues(askers, entry.getValue())));
    Node seeds = rete.project(askers, fewest.getValue());
    if (source instanceof Source.Closure closure) {
      return rete.closure(closure, seeds, fewest.getKey());
    }
    double possibleSeeds =
        source.columnTypes().get(fewest.getKey()) instanceof Type.Model model
            ? network.store().instances(model.eClass()).size()
            : Double.POSITIVE_INFINITY;
    if (seeds.refresh().size() > LARGEST_USEFUL_SHARE * possibleSeeds) {
      return network.node(source);
    }
    Restriction restriction = new Restriction((Pattern) source, seeds, fewest.getKey());
    Node node = restricted.get(restriction);
    if (node == null) {
      node = restrict(restriction);
      restricted.put(restriction, node);
    }
    return node;
  }

  /** Joins each body with the seeds. The planner starts from them if they are the fewest. */
  private Node restrict(Restriction restriction) {
    Pattern pattern = restriction.pattern();
    Source seeds =
        network.standIn(
            "seeds",
            List.of(pattern.columnTypes().get(restriction.column())),
            restriction.seeds(),
            restriction.seeds().refresh().size() + 1);
    List<Conjunction> bodies = new ArrayList<>();
    for (Conjunction body : network.normalizer().normalize(pattern).alternatives()) {
      List<Atom> atoms = new ArrayList<>(body.atoms());
      atoms.add(0, new Atom.Scan(seeds, List.of(body.head().get(restriction.column()))));
      bodies.add(new Conjunction(body.head(), atoms, body.constants()));
    }
    return network.node(new Disjunction(pattern.name(), pattern.arity(), pattern.hint(), bodies));
  }

  private static int distinctValues(Node node, int column) {
    Table table = node.refresh();
    LongOpenHashSet values = new LongOpenHashSet();
    for (int row = 0; row < table.end(); row++) {
      if (table.isPresent(row)) {
        values.add(table.get(row, column));
      }
    }
    return values.size();
  }
}
