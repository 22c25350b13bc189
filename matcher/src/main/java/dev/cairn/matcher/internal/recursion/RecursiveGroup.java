package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.Estimates;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.table.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the nodes of patterns that call each other. Each call within the group reads a feedback
 * table, so the bodies are plain ones that a back end can compile.
 */
public final class RecursiveGroup {
  private RecursiveGroup() {}

  /** Returns the node of each member, given a way to compile bodies incrementally. */
  public static Map<Pattern, Node> build(
      List<Pattern> group,
      Catalog catalog,
      Normalizer normalizer,
      Estimates estimates,
      Backend backend) {
    Map<Source, Source> standIns = new HashMap<>();
    List<Member> members = new ArrayList<>();
    for (Pattern pattern : group) {
      Member member = new Member(pattern);
      members.add(member);
      standIns.put(
          pattern,
          catalog.standIn(pattern.name(), pattern.columnTypes(), member, estimates.rows(pattern)));
    }
    List<Fixpoint.Rule> rules = new ArrayList<>();
    boolean makesValues = false;
    for (Member member : members) {
      Pattern pattern = member.pattern();
      for (Conjunction body : normalizer.normalize(pattern).alternatives()) {
        Conjunction derivations = withPremises(body, standIns);
        Node node =
            backend.compile(
                new Disjunction(
                    pattern.name(),
                    derivations.head().size(),
                    pattern.hint(),
                    List.of(derivations)));
        rules.add(new Fixpoint.Rule(member, node.subscribe()));
        makesValues |= body.atoms().stream().anyMatch(RecursiveGroup::makesValue);
      }
    }
    Fixpoint fixpoint = new Fixpoint(members, rules, new GrowthLimit(makesValues, catalog.store()));
    Map<Pattern, Node> nodes = new LinkedHashMap<>();
    members.forEach(member -> nodes.put(member.pattern(), new SettledNode(fixpoint, member)));
    return nodes;
  }

  /**
   * Adds to the head every value of every recursive call. Two derivations from different matches
   * are then different rows, so neither a projection nor a gain can hide the loss of one.
   */
  private static Conjunction withPremises(Conjunction body, Map<Source, Source> standIns) {
    List<Integer> head = new ArrayList<>(body.head());
    List<Atom> atoms = new ArrayList<>();
    int nextVariable = body.variableCount();
    for (Atom atom : body.atoms()) {
      Source standIn = standIns.get(atom.source());
      if (standIn == null) {
        atoms.add(atom);
        continue;
      }
      List<Integer> premise = new ArrayList<>();
      for (int argument : atom.variables()) {
        int variable = argument == Atom.UNUSED ? nextVariable++ : argument;
        premise.add(variable);
        if (!head.contains(variable) && !body.constants().containsKey(variable)) {
          head.add(variable);
        }
      }
      atoms.add(new Atom.Scan(standIn, premise));
    }
    return new Conjunction(head, atoms, body.constants());
  }

  private static boolean makesValue(Atom atom) {
    return atom instanceof Atom.Derive step
        && step.operation() instanceof Operation.Computation computation
        && !computation.expr().type().equals(Type.BOOLEAN);
  }
}
