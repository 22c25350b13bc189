package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.Estimates;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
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
  private final Catalog catalog;
  private final Estimates estimates;
  private final Map<Source, Member> members = new LinkedHashMap<>();
  private final Map<Member, Assumption> assumptions = new LinkedHashMap<>();
  private final Map<Node, Source> standIns = new HashMap<>();
  private boolean makesValues;

  private RecursiveGroup(List<Pattern> group, Catalog catalog, Estimates estimates) {
    this.catalog = catalog;
    this.estimates = estimates;
    group.forEach(pattern -> members.put(pattern, new Member(pattern)));
  }

  /** Returns the node of each member, given a way to compile bodies incrementally. */
  public static Map<Pattern, Node> build(
      List<Pattern> patterns,
      Catalog catalog,
      Normalizer normalizer,
      Estimates estimates,
      Backend backend) {
    RecursiveGroup group = new RecursiveGroup(patterns, catalog, estimates);
    List<Member> members = List.copyOf(group.members.values());
    List<Fixpoint.Rule> rules = new ArrayList<>();
    for (Member member : members) {
      for (Conjunction body : normalizer.normalize(member.pattern()).alternatives()) {
        rules.add(group.new RuleBuilder(body).build(member, backend));
      }
    }
    Fixpoint fixpoint =
        new Fixpoint(
            members,
            rules,
            new GrowthLimit(group.makesValues, catalog.store()),
            new Rounds(List.copyOf(group.assumptions.values()), rules, catalog.store()));
    Map<Pattern, Node> nodes = new LinkedHashMap<>();
    members.forEach(member -> nodes.put(member.pattern(), new SettledNode(fixpoint, member)));
    return nodes;
  }

  private Source standIn(Pattern pattern, Node node) {
    return standIns.computeIfAbsent(
        node,
        unused ->
            catalog.standIn(pattern.name(), pattern.columnTypes(), node, estimates.rows(pattern)));
  }

  /**
   * Adds to a body's head every value of every recursive call. Two derivations from different
   * matches are then different rows, so neither a projection nor a gain can hide the loss of one.
   */
  private final class RuleBuilder {
    private final Conjunction body;
    private final List<Integer> head;
    private final List<Premise> premises = new ArrayList<>();
    private int nextVariable;

    RuleBuilder(Conjunction body) {
      this.body = body;
      head = new ArrayList<>(body.head());
      nextVariable = body.variableCount();
    }

    Fixpoint.Rule build(Member member, Backend backend) {
      List<Atom> atoms = body.atoms().stream().map(this::redirect).toList();
      Pattern pattern = member.pattern();
      Node node =
          backend.compile(
              new Disjunction(
                  pattern.name(),
                  head.size(),
                  pattern.hint(),
                  List.of(new Conjunction(head, atoms, body.constants()))));
      return new Fixpoint.Rule(member, node.subscribe(), premises);
    }

    private Atom redirect(Atom atom) {
      Member callee = members.get(atom.source());
      if (callee == null) {
        makesValues |=
            atom instanceof Atom.Derive step
                && step.operation() instanceof Operation.Computation computation
                && !computation.expr().type().equals(Type.BOOLEAN);
        return atom;
      } else if (atom instanceof Atom.Derive step) {
        return ask(callee, step, (Question) step.operation());
      }
      List<Integer> arguments =
          atom.variables().stream()
              .map(argument -> argument == Atom.UNUSED ? nextVariable++ : argument)
              .toList();
      premises.add(new Premise(callee, Ints.upTo(arguments.size()), placesOf(arguments), false));
      return new Atom.Scan(standIn(callee.pattern(), callee), arguments);
    }

    private Atom ask(Member callee, Atom.Derive step, Question question) {
      makesValues |= question.aggregator() != Aggregator.EXISTS;
      // A negation that holds rests on no match.
      if (question.aggregator() != Aggregator.EXISTS || step.result() != Conjunction.FALSE) {
        premises.add(new Premise(callee, question.keyColumns(), placesOf(step.inputs()), true));
      }
      Source lastRound =
          standIn(callee.pattern(), assumptions.computeIfAbsent(callee, Assumption::new));
      return new Atom.Derive(
          new Question(question.aggregator(), lastRound, question.keyColumns(), question.column()),
          step.inputs(),
          step.result(),
          step.nullable());
    }

    private List<Integer> placesOf(List<Integer> variables) {
      variables.stream()
          .distinct()
          .filter(variable -> !head.contains(variable))
          .forEachOrdered(head::add);
      return variables.stream().map(head::indexOf).toList();
    }
  }
}
