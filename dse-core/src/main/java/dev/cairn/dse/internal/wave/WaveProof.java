package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks, from steps that are enabled in a space's present state, those that are proved to be a
 * wave. Steps whose effects are independent lead to the same state in every order, so the states on
 * the way are those after each subset. The preconditions and the constraints are then proved of all
 * those states at once. The present state must keep the constraints.
 */
public final class WaveProof {
  /** The cases for one claim. A check may take many more than a search, so it accepts its plans. */
  public static final int CASES_TO_PLAN = 300;

  public static final int CASES_TO_CHECK = 30_000;

  private static final int MOST_STEPS_NAMED = 8;

  private final Space space;
  private final int mostCases;
  private final Independence independence;

  /** For each rule, what its precondition reads; and whether a mix can answer that. */
  private final List<List<Spot>> conditions = new ArrayList<>();

  private final BitSet transparentRules = new BitSet();
  private final Map<Formula, List<Spot>> transparent = new LinkedHashMap<>();
  private final Map<Formula, List<Spot>> opaque = new LinkedHashMap<>();

  public WaveProof(Space space, int mostCases) {
    this.space = space;
    this.mostCases = mostCases;
    independence = new Independence(space);
    for (RuleDefinition rule : space.problem().rules()) {
      Readings readings = Readings.of(rule.precondition());
      transparentRules.set(conditions.size(), independence.isTransparent(readings));
      conditions.add(ActionReads.spotsOf(readings));
    }
    for (Formula constraint : space.problem().constraints()) {
      Readings readings = Readings.of(List.of(constraint.expr()), List.of());
      (independence.isTransparent(readings) ? transparent : opaque)
          .put(constraint, ActionReads.spotsOf(readings));
    }
  }

  /** Returns the effect of an enabled step, which holds for as long as the state stays. */
  public StepEffect effectOf(Activation step) {
    StepEffect effect = independence.effectOf(step);
    if (!transparentRules.get(step.rule())) {
      effect.reads.addAll(conditions.get(step.rule()));
    }
    // Only one step of a wave may change what such a constraint reads, and that step is tried.
    opaque.values().stream()
        .filter(spots -> !Collections.disjoint(spots, effect.changes))
        .forEach(effect.reads::addAll);
    return effect;
  }

  /**
   * Returns the places of steps that are a wave. Of two that are not, the earlier stays. Once it is
   * late, none does.
   */
  public BitSet sift(List<StepEffect> steps, BooleanSupplier isLate) {
    BitSet kept = independent(steps, hazard -> {});
    // This only reads the space, so it may be stopped anywhere.
    return Stoppable.run(isLate, new Sifting(steps, kept, hazard -> {}, () -> false)::run)
        ? kept
        : new BitSet();
  }

  /** Returns why the steps are not proved to be a wave, unless they are. */
  public Optional<Hazard> firstHazard(List<StepEffect> steps) {
    List<Hazard> hazards = new ArrayList<>();
    new Sifting(steps, independent(steps, hazards::add), hazards::add, () -> !hazards.isEmpty())
        .run();
    return hazards.stream().findFirst();
  }

  private BitSet independent(List<StepEffect> steps, Consumer<Hazard> hazards) {
    BitSet kept = independence.sift(steps, hazards);
    if (!opaque.isEmpty()) {
      for (int place : kept.stream().toArray()) {
        kept.set(place, passesOpaque(steps.get(place), place, hazards));
      }
    }
    return kept;
  }

  private boolean passesOpaque(StepEffect step, int place, Consumer<Hazard> hazards) {
    if (opaque.values().stream().allMatch(spots -> Collections.disjoint(spots, step.changes))) {
      return true;
    }
    space.refire(step.step);
    List<Formula> broken;
    try {
      broken = space.judge().brokenConstraints();
    } catch (InputException undefined) {
      broken = List.copyOf(opaque.keySet());
    } finally {
      space.undo();
    }
    for (Formula constraint : broken.subList(0, Math.min(1, broken.size()))) {
      hazards.accept(
          hazardOf(
              new Cases.Failure(List.of(place), true), List.of(place), name -> breach(constraint)));
    }
    return broken.isEmpty();
  }

  private static String breach(Formula constraint) {
    return "constraint '" + constraint.name() + "' breaks";
  }

  private static Hazard hazardOf(
      Cases.Failure failure, List<Integer> involved, Function<IntFunction<String>, String> what) {
    return new Hazard(
        involved,
        name -> {
          int count = failure.steps().size();
          String steps =
              failure.steps().stream()
                      .limit(MOST_STEPS_NAMED)
                      .map(name::apply)
                      .collect(Collectors.joining(" and "))
                  + (count > MOST_STEPS_NAMED
                      ? " and " + (count - MOST_STEPS_NAMED) + " more"
                      : "");
          return failure.isRefuted()
              ? "if " + steps + (count == 1 ? " comes" : " come") + " first, " + what.apply(name)
              : "there are too many orders of " + steps + " to rule out that " + what.apply(name);
        });
  }

  /** Drops steps until all claims are proved. That leaves fewer states, so no proof is lost. */
  private final class Sifting {
    private final List<StepEffect> steps;
    private final int[] places;
    private final BitSet kept;
    private final Consumer<Hazard> hazards;
    private final BooleanSupplier isEnough;
    private final Set<Spot> changed = new HashSet<>();
    private final Ranges ranges = new Ranges(space.network().values());
    private final Mix mix;
    private final Relations relations;
    private final Cases cases;

    Sifting(List<StepEffect> all, BitSet kept, Consumer<Hazard> hazards, BooleanSupplier isEnough) {
      this.isEnough = isEnough;
      this.kept = kept;
      this.hazards = hazards;
      places = kept.stream().toArray();
      steps = kept.stream().mapToObj(all::get).toList();
      steps.forEach(step -> changed.addAll(step.changes));
      mix = new Mix(space.workspace().store(), steps, ranges);
      relations = new Relations(mix, ranges, space.network().normalizer());
      cases = new Cases(mix, ranges, mostCases);
    }

    void run() {
      for (int step = 0; step < steps.size(); step++) {
        int rule = steps.get(step).step.rule();
        if (transparentRules.get(rule) && isChanged(conditions.get(rule))) {
          keepEnabled(step);
        }
      }
      transparent.forEach(
          (constraint, spots) -> {
            if (isChanged(spots)) {
              keep(constraint.expr(), constraint);
            }
          });
    }

    private boolean isChanged(List<Spot> spots) {
      return spots.stream().anyMatch(changed::contains);
    }

    private void keepEnabled(int step) {
      Activation own = steps.get(step).step;
      Pattern precondition = space.problem().rules().get(own.rule()).precondition();
      while (kept.get(places[step]) && !isEnough.getAsBoolean()) {
        mix.assume(step, Mix.Status.LEFT);
        Cases.Failure failure =
            cases.prove(() -> truth(relations.doubtOfAny(precondition, own.arguments()), Mix.SURE));
        mix.retract(step);
        if (failure == null) {
          return;
        }
        drop(failure, step, name -> name.apply(places[step]) + " is no longer enabled");
      }
    }

    private void keep(Expr claim, Formula constraint) {
      if (claim instanceof Expr.Binary both && both.operator() == Expr.BinaryOperator.AND) {
        both.operands().forEach(part -> keep(part, constraint));
      } else if (!keepsEmpty(claim, constraint)) {
        Evaluator truth = relations.formulas().compile(claim);
        keep(() -> truth.evaluate(Cells.NO_CELLS), () -> breach(constraint));
      }
    }

    /** Rules out each match of a forbidden pattern on its own, which takes far fewer cases. */
    private boolean keepsEmpty(Expr claim, Formula constraint) {
      Expr.Query query = forbiddenBy(claim);
      if (query == null) {
        return false;
      }
      Source source = query.source();
      long[] key = Relations.openKey(source);
      for (int i = 0; i < query.operands().size(); i++) {
        if (!(query.operands().get(i) instanceof Expr.Literal literal) || literal.value() == null) {
          return false;
        }
        key[query.keyColumns().get(i)] = space.network().values().encode(literal.value());
      }
      List<Row> suspects;
      try {
        suspects = relations.rows(source, key);
      } catch (Undecided | InputException | TooLargeException tooVague) {
        return false;
      }
      for (Row row : suspects) {
        long[] match =
            row.cells().longStream().map(cell -> Ranges.isVague(cell) ? Spot.ANY : cell).toArray();
        keep(
            () -> truth(relations.doubtOfAny(source, match), Mix.ABSENT),
            () -> breach(constraint) + ": " + describe(source, match));
      }
      return true;
    }

    private void keep(LongSupplier claim, Supplier<String> what) {
      while (!isEnough.getAsBoolean()) {
        Cases.Failure failure = cases.prove(claim);
        if (failure == null) {
          return;
        } else if (failure.steps().isEmpty()) {
          throw new IllegalStateException("before any step of the wave, " + what.get());
        }
        drop(failure, -1, name -> what.get());
      }
    }

    private void drop(
        Cases.Failure failure, int victim, Function<IntFunction<String>, String> what) {
      List<Integer> involved =
          Stream.concat(failure.steps().stream(), Stream.of(victim))
              .filter(step -> step >= 0)
              .sorted()
              .toList();
      int last = involved.get(involved.size() - 1);
      mix.drop(last);
      kept.clear(places[last]);
      hazards.accept(
          hazardOf(
              new Cases.Failure(placesOf(failure.steps()), failure.isRefuted()),
              placesOf(involved),
              what));
    }

    private List<Integer> placesOf(List<Integer> some) {
      return some.stream().map(step -> places[step]).toList();
    }

    private long truth(int doubt, int wanted) {
      return doubt < 0 ? Cells.ofBoolean(doubt == wanted) : ranges.either(doubt);
    }
  }

  private String describe(Source source, long[] match) {
    return Arrays.stream(match)
            .allMatch(cell -> cell != Spot.ANY && (StepEffect.isOld(cell) || !Cells.isObject(cell)))
        ? space.names().describe(source, match)
        : "a match of " + source;
  }

  /** Reads {@code neg find p(..)} and {@code count find p(..) == 0}. */
  private static Expr.@Nullable Query forbiddenBy(Expr claim) {
    if (claim instanceof Expr.Unary not
        && not.operand() instanceof Expr.Query query
        && query.aggregator() == Aggregator.EXISTS) {
      return query;
    }
    return claim instanceof Expr.Binary equal
            && equal.operator() == Expr.BinaryOperator.EQUAL
            && equal.left() instanceof Expr.Query query
            && query.aggregator() == Aggregator.COUNT
            && equal.right().equals(new Expr.Literal(0, Type.INT))
        ? query
        : null;
  }
}
