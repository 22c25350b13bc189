package dev.cairn.dse.rule;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.footprint.Footprint;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with a Java action. Immutable and thread-safe; each method returns a changed copy.
 *
 * <p>{@code creates}, {@code deletes} and {@code changes} tell the strategy {@code guided} what the
 * action may do. With none of them it may do anything; with any, it may do nothing else, and a step
 * that does fails with an {@link ActionException}. Only steps that are fired can be checked, and
 * {@code guided} skips many on the strength of the declaration, so one that leaves something out
 * can make it report {@code optimal} or {@code infeasible} wrongly.
 */
public final class Rule {
  private final String pattern;
  private final Action action;
  private final int priority;
  private final String cost;
  private final OptionalInt limit;
  private final List<String> delay;
  private final @Nullable Footprint footprint;

  private Rule(
      String pattern,
      Action action,
      int priority,
      String cost,
      OptionalInt limit,
      List<String> delay,
      @Nullable Footprint footprint) {
    this.delay = delay;
    this.pattern = pattern;
    this.action = action;
    this.priority = priority;
    this.cost = cost;
    this.limit = limit;
    this.footprint = footprint;
  }

  /** Returns a rule that has the pattern's name, priority 0, cost 1 and no limit. */
  public static Rule of(String pattern, Action action) {
    return new Rule(
        requireNonNull(pattern),
        requireNonNull(action),
        0,
        "1",
        OptionalInt.empty(),
        List.of(),
        null);
  }

  /** Sets the priority; lower numbers fire first. */
  public Rule priority(int newPriority) {
    return new Rule(pattern, action, newPriority, cost, limit, delay, footprint);
  }

  /** Returns the priority. */
  public int priority() {
    return priority;
  }

  /** Sets the cost of a step: an expression over the parameters, such as {@code replica.memory}. */
  public Rule cost(String expression) {
    return new Rule(pattern, action, priority, requireNonNull(expression), limit, delay, footprint);
  }

  /**
   * Returns the expression of the cost. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public String internalCost() {
    return cost;
  }

  /**
   * Sets how long an activation waits in a simulation, as in {@code delay("uniform", "1",
   * "van.load")}. The arguments are expressions over the parameters.
   */
  public Rule delay(String distribution, String... arguments) {
    List<String> call = Stream.concat(Stream.of(distribution), Stream.of(arguments)).toList();
    return new Rule(pattern, action, priority, cost, limit, List.copyOf(call), footprint);
  }

  /**
   * Returns the delay's distribution and then its arguments, or nothing. Not part of the API: it
   * may change in any release.
   *
   * @hidden
   */
  public List<String> internalDelay() {
    return delay;
  }

  /** Sets the most uses in one plan. */
  public Rule limit(int uses) {
    if (uses < 0) {
      throw new IllegalArgumentException(
          "The limit of rule '" + pattern + "' is negative: " + uses);
    }
    return new Rule(pattern, action, priority, cost, OptionalInt.of(uses), delay, footprint);
  }

  /** Returns the most uses in one plan, if they are limited. */
  public OptionalInt limit() {
    return limit;
  }

  /**
   * Declares that a step may make any number of objects of exactly this class, with their values
   * and links.
   */
  public Rule creates(EClass type) {
    return creates(type, Footprint.ANY_NUMBER);
  }

  /** Like {@link #creates(EClass)}, for up to so many objects in one step. */
  public Rule creates(EClass type, int most) {
    if (most < 0) {
      throw new IllegalArgumentException(
          "Rule '" + pattern + "' cannot create " + most + " objects");
    }
    return declaring(sofar -> sofar.creating(requireNonNull(type), most));
  }

  /**
   * Declares that a step may remove instances of the class or its subclasses, with their links.
   * Declare the classes of their contents too.
   */
  public Rule deletes(EClass type) {
    return declaring(sofar -> sofar.deleting(requireNonNull(type)));
  }

  /**
   * Declares that a step may change the feature, and its opposite, in objects that stay in the
   * model.
   */
  public Rule changes(EStructuralFeature feature) {
    return declaring(sofar -> sofar.changing(requireNonNull(feature)));
  }

  /**
   * Returns the declared effects. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public @Nullable Footprint internalFootprint() {
    return footprint;
  }

  private Rule declaring(UnaryOperator<Footprint> addition) {
    return new Rule(
        pattern,
        action,
        priority,
        cost,
        limit,
        delay,
        addition.apply(footprint == null ? Footprint.EMPTY : footprint));
  }

  /** Returns the name of the pattern, which is the rule's name too. */
  public String pattern() {
    return pattern;
  }

  /** Returns what the rule does. */
  public Action action() {
    return action;
  }
}
