package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.action.ActionCompiler;
import dev.cairn.dse.internal.action.Procedure;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.problem.Costs;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule in one space: its matches, its compiled action and cost, and how often it was used. */
final class LiveRule {
  private final RuleDefinition definition;
  private final RuleMatches matches;
  private final Procedure action;
  private final LiveFormula cost;
  private final Names names;
  private int uses;

  LiveRule(
      int index, RuleDefinition definition, Network network, ActionCompiler actions, Names names) {
    this.definition = definition;
    this.names = names;
    matches = new RuleMatches(index, definition.precondition(), network);
    action = actions.compile(definition);
    cost =
        new LiveFormula(
            new Formula(
                "the cost of " + definition.name(), definition.cost(), definition.position()),
            network);
  }

  RuleDefinition definition() {
    return definition;
  }

  RuleMatches matches() {
    return matches;
  }

  Procedure action() {
    return action;
  }

  int uses() {
    return uses;
  }

  boolean hasUsesLeft() {
    return uses < definition.limit();
  }

  /** Counts one more or one fewer use if the rule has a limit, and tells whether it has. */
  boolean countUse(int sign) {
    boolean isLimited = definition.limit() != RuleDefinition.UNLIMITED;
    uses += isLimited ? sign : 0;
    return isLimited;
  }

  double cost(Activation activation) {
    double amount = cost.number(activation.arguments());
    if (amount < 0 || Double.isInfinite(amount)) {
      throw new InputException(
          definition.position(),
          describe(activation) + " costs " + amount + "; a cost must be finite and never negative");
    }
    return Math.min(amount, Costs.HIGHEST);
  }

  Map<String, Object> arguments(Activation activation) {
    List<Parameter> parameters = definition.precondition().parameters();
    Map<String, Object> arguments = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.put(parameters.get(i).name(), names.plain(activation.arguments()[i]));
    }
    return arguments;
  }

  String describe(Activation activation) {
    return names.describe(definition.precondition(), activation.arguments());
  }
}
