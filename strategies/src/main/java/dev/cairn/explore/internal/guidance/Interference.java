package dev.cairn.explore.internal.guidance;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.analysis.Edit;
import dev.cairn.dse.internal.analysis.Operand;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.ground.Steps;
import dev.cairn.explore.internal.need.Change;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Question;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which steps of a task may not change places in a plan, found from what each reads and writes. */
final class Interference {
  private final Space space;
  private final Steps steps;
  private final Regression regression;

  /** For each step, those that must be weighed with it wherever it is enabled. */
  private final BitSet[] rivals;

  private final IdentityHashMap<Readings, BitSet> affecting = new IdentityHashMap<>();

  Interference(Space space, Steps steps) {
    this.space = space;
    this.steps = steps;
    regression = Regression.of(space);
    rivals = Stream.generate(BitSet::new).limit(steps.size()).toArray(BitSet[]::new);
    List<Readings> otherReads =
        space.problem().rules().stream().map(Interference::otherReadsOf).toList();
    for (int step = 0; step < steps.size(); step++) {
      Activation activation = steps.get(step);
      BitSet disturbers = disturbersOf(activation);
      disturbers.or(affecting(otherReads.get(activation.rule())));
      rivals[step].or(disturbers);
      for (int other = disturbers.nextSetBit(0);
          other >= 0;
          other = disturbers.nextSetBit(other + 1)) {
        rivals[other].set(step);
      }
    }
    Aim.allOf(space.problem().constraints()).forEach(this::addConstraint);
  }

  BitSet rivalsOf(int step) {
    return rivals[step];
  }

  /** Returns the steps of which one must come before a disabled one. */
  BitSet enablersOf(int step) {
    Activation activation = steps.get(step);
    return makersOf(Change.ofRow(ruleOf(activation).precondition(), activation.arguments(), false));
  }

  private RuleDefinition ruleOf(Activation activation) {
    return space.problem().rules().get(activation.rule());
  }

  /**
   * Returns the steps that may disable it, undo what it does, or change a value that it reads from
   * an argument.
   */
  private BitSet disturbersOf(Activation step) {
    RuleDefinition rule = ruleOf(step);
    BitSet found = makersOf(Change.ofRow(rule.precondition(), step.arguments(), true));
    if (rule.limit() != RuleDefinition.UNLIMITED) {
      steps.within(Remedy.anyOf(step.rule(), space)).forEach(found::set);
    }
    for (Edit edit : space.analysis().effects().get(step.rule()).edits()) {
      long[] row = {cellOf(edit.holder(), step), cellOf(edit.value(), step)};
      found.or(makersOf(Change.ofRow(new Source.FeatureValues(edit.feature()), row, edit.adds())));
    }
    for (Expr expr : expressionsOf(rule).flatMap(Exprs::walk).toList()) {
      if (isReadOfArgument(expr, rule)) {
        Expr.FeatureRead read = (Expr.FeatureRead) expr;
        long[] object = {step.arguments()[((Expr.Slot) read.object()).index()]};
        found.or(makersOf(new Change(Question.valueOf(read.feature()), object, Cells.NONE)));
      }
    }
    return found;
  }

  private static Stream<Expr> expressionsOf(RuleDefinition rule) {
    return Stream.concat(
        Stream.of(rule.cost()),
        Actions.statements(rule).flatMap(statement -> statement.expressions().stream()));
  }

  private static boolean isReadOfArgument(Expr expr, RuleDefinition rule) {
    return expr instanceof Expr.FeatureRead read
        && read.object() instanceof Expr.Slot slot
        && slot.index() < rule.precondition().arity();
  }

  /** Returns what the cost and the action read in other ways, of whichever objects. */
  private static Readings otherReadsOf(RuleDefinition rule) {
    return Readings.of(
        expressionsOf(rule)
            .flatMap(Exprs::walk)
            .filter(
                expr ->
                    expr instanceof Expr.Query
                        || expr instanceof Expr.Invoke
                        || expr instanceof Expr.Fresh
                        || Exprs.handsObjectsToJava(expr)
                        || (expr instanceof Expr.FeatureRead && !isReadOfArgument(expr, rule)))
            .toList(),
        Actions.statements(rule).flatMap(statement -> statement.sources().stream()).toList());
  }

  private long cellOf(Operand operand, Activation step) {
    if (operand instanceof Operand.Argument argument) {
      return step.arguments()[argument.index()];
    }
    return operand instanceof Operand.Constant constant
        ? Clauses.of(space).cellOf(constant.value())
        : Cells.NONE;
  }

  /**
   * A step that can only mend a constraint may come earlier; one that can break it may pass no step
   * that bears on it.
   */
  private void addConstraint(Aim constraint) {
    BitSet bearing = affecting(Readings.of(List.of(constraint.condition()), List.of()));
    BitSet breaking =
        constraint.condition() instanceof Expr.Unary not
                && not.operand() instanceof Expr.Query query
                && Aim.hasConstantKey(query)
            ? makersOf(
                new Change(
                    Question.exists(query.source(), query.keyColumns()),
                    Aim.keyOf(query).stream().mapToLong(Clauses.of(space)::cellOf).toArray(),
                    Cells.FALSE))
            : bearing;
    breaking.stream().forEach(step -> rivals[step].or(bearing));
  }

  private BitSet affecting(Readings readings) {
    return affecting.computeIfAbsent(
        readings,
        unused -> {
          BitSet found = new BitSet();
          IntStream.range(0, space.problem().rules().size())
              .filter(rule -> space.analysis().mayAffect(rule, readings))
              .forEach(rule -> steps.within(Remedy.anyOf(rule, space)).forEach(found::set));
          return found;
        });
  }

  private BitSet makersOf(Change change) {
    BitSet found = new BitSet();
    regression.remediesFor(change).forEach(remedy -> steps.within(remedy).forEach(found::set));
    return found;
  }
}
