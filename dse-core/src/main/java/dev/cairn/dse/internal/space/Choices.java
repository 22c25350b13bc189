package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.sameness.LoopOrderException;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.state.Symmetry;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Lists the steps that an exact search must try from the current state of a space. */
public final class Choices {
  private final LiveRule[] rules;
  private final int[] allRules;
  private final StateCoder coder;
  private final Symmetry symmetry;
  private final OrderCheck orderCheck;

  /** The rules with a loop whose order may differ between equal states, and may matter. */
  private final BitSet doubtful = new BitSet();

  Choices(LiveRule[] rules, StateCoder coder, OrderCheck orderCheck, boolean renames) {
    this.rules = rules;
    allRules = IntStream.range(0, rules.length).toArray();
    this.coder = coder;
    this.orderCheck = orderCheck;
    symmetry = new Symmetry(coder);
    for (int rule = 0; rule < rules.length; rule++) {
      doubtful.set(rule, renames && orderCheck.isNeededFor(rules[rule].definition()));
    }
  }

  /**
   * Lists the enabled activations of the given rules, one for each set of symmetric ones, in an
   * order that is the same in isomorphic states.
   *
   * @param buffer is the listing's to use until it ends
   */
  public Listing list(int[] ruleOrder, List<Activation> buffer) {
    return new Listing(this, ruleOrder, true, buffer, batch -> {});
  }

  /** Like {@link #list} for all rules, in any order. The filter may remove steps from a batch. */
  public Listing listAll(List<Activation> buffer, Consumer<List<Activation>> filter) {
    return new Listing(this, allRules, false, buffer, filter);
  }

  /** Appends all that {@link #list} gives, for a caller that needs them at once. */
  public void collect(int[] ruleOrder, List<Activation> into) {
    Listing listing = list(ruleOrder, new ArrayList<>());
    for (Activation next = listing.next(); next != null; next = listing.next()) {
      into.add(next);
    }
  }

  /**
   * Returns a loop of which only some orders were tried, so that states may have been merged
   * wrongly.
   */
  public Optional<Position> sampledLoop() {
    return orderCheck.sampledLoop();
  }

  /**
   * Returns a hash that is equal, in any two anchored states, for activations whose arguments stand
   * alike in equal groups of created or interchangeable objects.
   */
  public long surroundingsOf(Activation activation) {
    return symmetry.exactKey(activation.arguments());
  }

  /** Forgets what earlier searches have seen. */
  void startOver() {
    orderCheck.startOver();
    for (LiveRule rule : rules) {
      rule.matches().startOver();
    }
  }

  void anchor() {
    coder.commit();
  }

  RuleMatches matches(int rule) {
    return rules[rule].matches();
  }

  long countCandidates(int rule) {
    return rules[rule].hasUsesLeft() ? matches(rule).countCandidates() : 0;
  }

  void keepDistinct(int rule, List<Activation> activations, int from, boolean ordered) {
    symmetry.reduce(activations, from);
    if (doubtful.get(rule)) {
      activations.subList(from, activations.size()).forEach(this::requireAnyOrder);
    }
    if (ordered) {
      symmetry.order(activations, from);
    }
  }

  private void requireAnyOrder(Activation activation) {
    LiveRule rule = rules[activation.rule()];
    Optional<Position> loop = orderCheck.findDependence(rule.action(), activation.arguments());
    if (loop.isPresent()) {
      throw new LoopOrderException(loop.get(), rule.describe(activation));
    }
  }
}
