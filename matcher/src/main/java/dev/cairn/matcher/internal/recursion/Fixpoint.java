package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import java.util.List;
import java.util.function.Predicate;

/**
 * Brings a recursive group to its least fixpoint. Counting alone would let the matches on a cycle
 * support each other for ever. So it first withdraws every match that lost any derivation, and all
 * that rest on those; then it accepts whatever can still, or newly, be derived.
 */
final class Fixpoint extends Node {
  /** The derivations that one body gives for a member. */
  record Rule(Member member, Subscription derivations, List<Premise> premises) {}

  private final List<Member> members;
  private final List<Rule> rules;
  private final GrowthLimit limit;
  private final Rounds rounds;

  Fixpoint(List<Member> members, List<Rule> rules, GrowthLimit limit, Rounds rounds) {
    super(0);
    this.members = members;
    this.rules = rules;
    this.limit = limit;
    this.rounds = rounds;
    rules.forEach(rule -> dependOn(rule.derivations().node()));
  }

  @Override
  protected void update() {
    rounds.run(this::settle);
  }

  private void settle() {
    repeat(member -> member.withdrawSuspects(limit));
    repeat(member -> member.acceptCandidates(limit));
  }

  private void repeat(Predicate<Member> changes) {
    boolean changed = true;
    while (changed) {
      for (Rule rule : rules) {
        rule.member().read(rule.derivations());
      }
      changed = false;
      for (Member member : members) {
        changed |= changes.test(member);
      }
    }
  }

  @Override
  public String describe() {
    return "least fixpoint";
  }

  @Override
  public String describeSize() {
    return members.stream().mapToLong(member -> member.table().size()).sum() + " in all";
  }
}
