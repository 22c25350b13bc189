package dev.cairn.explore.internal.ground;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.need.Change;
import dev.cairn.explore.internal.need.Regression;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Makes the relaxed task of a space that is in the input model. */
public final class Relaxer {
  /** The tasks of the planning benchmark fit in this. */
  private static final long MOST_WORK = 60_000_000;

  private static final int WORK_PER_LOOK = 4_096;
  private static final int MOST_OBJECTS = 50_000;

  private final Space space;
  private final BooleanSupplier inTime;
  private final Set<EStructuralFeature> unfollowed = new HashSet<>();
  private long work;
  private long nextLook;

  private Relaxer(Space space, BooleanSupplier inTime) {
    this.space = space;
    this.inTime = inTime;
  }

  /** Returns nothing if there is no goal, a rule is opaque, or the task is too large. */
  public static Optional<RelaxedTask> relax(Space space, BooleanSupplier inTime) {
    if (space.problem().goals().isEmpty()
        || space.inputObjects() > MOST_OBJECTS
        || space.analysis().effects().stream().anyMatch(RuleEffect::isOpaque)) {
      return Optional.empty();
    }
    Relaxer relaxer = new Relaxer(space, inTime);
    relaxer.abandonWhatJavaChanges();
    for (int abandoned = -1; abandoned < relaxer.unfollowed.size(); ) {
      abandoned = relaxer.unfollowed.size();
      try {
        return Optional.of(relaxer.attempt());
      } catch (GroundingFailure failure) {
        // It goes round again only if the failure gave a feature up.
      }
    }
    return Optional.empty();
  }

  private void abandonWhatJavaChanges() {
    Analysis analysis = space.analysis();
    for (int rule = 0; rule < analysis.effects().size(); rule++) {
      RuleEffect effect = analysis.effects().get(rule);
      if (space.problem().rules().get(rule).effect() instanceof Effect.Java) {
        analysis.usage().readings().features().stream()
            .filter(
                feature ->
                    effect.writes(feature)
                        || effect.created().stream()
                            .anyMatch(type -> analysis.population().touches(type, feature)))
            .forEach(feature -> unfollowed.add(Opposites.stored(feature)));
      }
    }
  }

  private void spend(long units) {
    work += units;
    if (work >= nextLook) {
      nextLook = work + WORK_PER_LOOK;
      if (work > MOST_WORK || !inTime.getAsBoolean()) {
        throw new GroundingFailure();
      }
    }
  }

  private RelaxedTask attempt() {
    Reach reach = new Reach(space, unfollowed, this::spend);
    Grounding grounding = new Grounding(reach);
    grounding.run(
        space.problem().goals().stream()
            .flatMap(goal -> Exprs.walk(goal.expr()))
            .filter(Expr.Query.class::isInstance)
            .map(query -> ((Expr.Query) query).source())
            .toList());
    Operators operators = new Operators(reach);
    Propositions atoms = new Propositions(reach, operators);
    Steps steps = new Steps(reach.newcomers);
    IdentityHashMap<Operators.Operator, Outcome> outcomes = new IdentityHashMap<>();
    for (Grounding.Match match : grounding.matches()) {
      int step = steps.add(new Activation(match.rule, match.arguments()));
      for (Outcome outcome : match.outcomes) {
        IntList conditions = atoms.conditionsOf(match.clause, match.frame);
        outcome
            .reads()
            .forEach(fact -> conditions.add(atoms.ofRow(fact.source(), fact.row(), true)));
        outcomes.put(operators.add(conditions, step), outcome);
      }
    }
    int[] goals =
        space.problem().goals().stream().mapToInt(goal -> atoms.of(goal.expr(), true)).toArray();
    int goal = operators.all(IntList.of(goals));
    atoms.define();
    List<IntList> absences = absencesBy(steps, atoms);
    for (Operators.Operator operator : operators.list()) {
      Outcome outcome = outcomes.get(operator);
      if (outcome != null) {
        outcome.adds().stream()
            .map(
                fact ->
                    atoms
                        .literals()
                        .get(
                            new Propositions.Literal(fact.source(), LongList.of(fact.row()), true)))
            .filter(Objects::nonNull)
            .distinct()
            .forEach(atom -> operator.effects().add((int) atom));
        operator.effects().addAll(absences.get(operator.step()));
      }
    }
    return new RelaxedTask(operators, goal, goals, steps, new StateReader(reach, atoms.literals()));
  }

  /** Returns, for each step, the atoms of the facts that it may take away. */
  private List<IntList> absencesBy(Steps steps, Propositions atoms) {
    List<IntList> absences =
        Stream.<IntList>generate(IntArrayList::new).limit(steps.size()).toList();
    atoms
        .literals()
        .forEach(
            (literal, atom) -> {
              if (!literal.isPresent()) {
                for (Remedy remedy :
                    Regression.of(space)
                        .remediesFor(
                            Change.ofRow(literal.source(), literal.row().toLongArray(), true))) {
                  IntList takers = steps.within(remedy);
                  spend(takers.size());
                  takers.forEach(step -> absences.get(step).add((int) atom));
                }
              }
            });
    return absences;
  }
}
