package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.sameness.LoopOrderException;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.state.Symmetry;
import dev.cairn.matcher.diagnostic.Position;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Lists the steps that an exact search must try from the current state of a space. */
public final class Choices {
  private final LiveRule[] rules;
  private final StateCoder coder;
  private final Symmetry symmetry;
  private final OrderCheck orderCheck;

  /** The rules with a loop whose order may differ between equal states, and may matter. */
  private final BitSet doubtful = new BitSet();

  Choices(LiveRule[] rules, StateCoder coder, OrderCheck orderCheck, boolean renames) {
    this.rules = rules;
    this.coder = coder;
    this.orderCheck = orderCheck;
    symmetry = new Symmetry(coder);
    for (int rule = 0; rule < rules.length; rule++) {
      doubtful.set(rule, renames && orderCheck.isNeededFor(rules[rule].definition()));
    }
  }

  /**
   * Anchors the state, and appends the enabled activations of the given rules, one for each set of
   * symmetric ones, in an order that is the same in isomorphic states.
   *
   * @return how many are enabled, symmetric ones included
   * @throws LoopOrderException if one of them would do something else in an equal state
   */
  public int collect(int[] ruleOrder, List<Activation> into) {
    coder.commit();
    int enabled = 0;
    for (int rule : ruleOrder) {
      int from = into.size();
      enabled += collectDistinct(rule, into);
      symmetry.order(into, from);
    }
    return enabled;
  }

  /** Like {@link #collect} for all rules, for a caller to whom order does not matter. */
  public int collectAll(List<Activation> into) {
    coder.commit();
    int enabled = 0;
    for (int rule = 0; rule < rules.length; rule++) {
      enabled += collectDistinct(rule, into);
    }
    return enabled;
  }

  /**
   * Returns a hash that is equal, in any two anchored states, for activations whose arguments stand
   * alike in equal groups of created or interchangeable objects.
   */
  public long surroundingsOf(Activation activation) {
    return symmetry.exactKey(activation.arguments());
  }

  private int collectDistinct(int rule, List<Activation> into) {
    int from = into.size();
    if (rules[rule].hasUsesLeft()) {
      rules[rule].matches().collect(into);
    }
    int enabled = into.size() - from;
    symmetry.reduce(into, from);
    if (doubtful.get(rule)) {
      into.subList(from, into.size()).forEach(this::requireAnyOrder);
    }
    return enabled;
  }

  private void requireAnyOrder(Activation activation) {
    LiveRule rule = rules[activation.rule()];
    Optional<Position> loop = orderCheck.findDependence(rule.action(), activation.arguments());
    if (loop.isPresent()) {
      throw new LoopOrderException(loop.get(), rule.describe(activation));
    }
  }
}
