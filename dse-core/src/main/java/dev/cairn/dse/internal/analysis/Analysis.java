package dev.cairn.dse.internal.analysis;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** What the rules of one problem can do to one input. For one thread. */
public final class Analysis {
  private final Usage usage;
  private final Population population;
  private final List<RuleDefinition> rules;
  private final Map<Source, Boolean> constants = new HashMap<>();
  private @Nullable List<RuleEffect> effects;
  private @Nullable Shifts shifts;

  /** The store must hold the input model. */
  public Analysis(ProblemDefinition problem, FactStore store) {
    rules = problem.rules();
    usage = Usage.of(problem);
    population = new Population(problem, usage, store);
  }

  public Usage usage() {
    return usage;
  }

  public Population population() {
    return population;
  }

  /** Returns what each rule may change, tied to its parameters. */
  public List<RuleEffect> effects() {
    if (effects == null) {
      effects = rules.stream().map(rule -> EffectReader.read(rule, population)).toList();
    }
    return effects;
  }

  /** Returns by how much each rule may change counts of things. */
  public Shifts shifts() {
    if (shifts == null) {
      shifts = new Shifts(rules, population);
    }
    return shifts;
  }

  /** Tells whether a statement of some rule may change the feature. */
  public boolean isWritten(EStructuralFeature feature) {
    return effects().stream().anyMatch(effect -> effect.writes(feature));
  }

  /** Tells whether the source has the same rows in every state. */
  public boolean isConstant(Source source) {
    return constants.computeIfAbsent(source, unused -> isConstant(Readings.of(source)));
  }

  /** Tells whether the expression has the same value in every state, for equal slots. */
  public boolean isConstant(Expr expr) {
    return isConstant(Readings.of(List.of(expr), List.of()));
  }

  /** Tells whether a step of the rule may change something that is read. */
  public boolean mayAffect(int rule, Readings readings) {
    RuleEffect effect = effects().get(rule);
    return readings.seesEverything()
        || readings.features().stream().anyMatch(feature -> effect.mayChange(feature, population))
        || readings.classes().stream().anyMatch(type -> effect.mayChange(type, population));
  }

  private boolean isConstant(Readings readings) {
    return IntStream.range(0, rules.size()).noneMatch(rule -> mayAffect(rule, readings));
  }
}
