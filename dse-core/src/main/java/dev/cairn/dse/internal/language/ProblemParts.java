package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.problem.Objective;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.PatternSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Collects the declarations of a problem, from a file or from Java. */
public final class ProblemParts {
  private final List<RuleDefinition> rules = new ArrayList<>();
  private final List<Formula> goals = new ArrayList<>();
  private final List<Formula> constraints = new ArrayList<>();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<Formula> probes = new ArrayList<>();
  private final Map<EStructuralFeature, Position> ignored = new LinkedHashMap<>();
  private final Set<EClass> interchangeable = new LinkedHashSet<>();
  private @Nullable Formula heuristic;
  private @Nullable Position multiplicities;

  public void addRule(RuleDefinition rule) {
    rules.add(rule);
  }

  public void addGoal(Formula goal) {
    goals.add(goal);
  }

  public void addConstraint(Formula constraint) {
    constraints.add(constraint);
  }

  public void addObjective(Objective objective) {
    objectives.add(objective);
  }

  public void addProbe(Formula probe) {
    probes.add(probe);
  }

  public void keepMultiplicities(Position position) {
    multiplicities = position;
  }

  public void setHeuristic(Formula formula) {
    heuristic = formula;
  }

  public void ignore(EStructuralFeature feature, Position position) {
    ignored.putIfAbsent(feature, position);
  }

  public void addInterchangeable(EClass type) {
    interchangeable.add(type);
  }

  /** Takes over all that another problem declares. */
  public void addAll(ProblemDefinition problem) {
    rules.addAll(problem.rules());
    goals.addAll(problem.goals());
    constraints.addAll(problem.constraints());
    objectives.addAll(problem.objectives());
    probes.addAll(problem.probes());
    problem
        .ignored()
        .forEach(feature -> ignore(feature, Position.of("ignore " + feature.getName())));
    interchangeable.addAll(problem.interchangeable());
    heuristic = problem.heuristic();
  }

  /** Returns the problem so far, or refuses it if something reads an ignored feature. */
  public CompiledProblem assemble(PatternSet patterns) {
    List<Formula> allGoals = new ArrayList<>(goals);
    List<Formula> allConstraints = new ArrayList<>(constraints);
    if (multiplicities != null) {
      MultiplicityFormulas bounds =
          new MultiplicityFormulas(patterns.packages(), ignored.keySet(), multiplicities);
      allGoals.addAll(bounds.lowerBounds());
      allConstraints.addAll(bounds.upperBounds());
    }
    ProblemDefinition definition =
        new ProblemDefinition(
            patterns.packages(),
            patterns.patterns(),
            List.copyOf(rules),
            List.copyOf(allGoals),
            List.copyOf(allConstraints),
            List.copyOf(objectives),
            heuristic,
            List.copyOf(probes),
            Collections.unmodifiableSet(new LinkedHashSet<>(ignored.keySet())),
            List.copyOf(interchangeable),
            patterns.model(),
            null);
    if (!ignored.isEmpty()) {
      ignored.forEach(new FeatureReaders(definition)::requireUnread);
    }
    return new CompiledProblem(definition, patterns);
  }
}
