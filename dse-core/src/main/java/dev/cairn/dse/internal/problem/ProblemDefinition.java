package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a problem declares, each kind in the order of declaration.
 *
 * @param metamodels the imported packages
 * @param patterns all named patterns, private ones and the rules' included
 * @param model the file named by the {@code model} declaration
 * @param orderedLoop a loop that was found to depend on the order of created or interchangeable
 *     objects, or the {@link #orderReader} for whose sake all states are told apart
 */
public record ProblemDefinition(
    List<EPackage> metamodels,
    List<Pattern> patterns,
    List<RuleDefinition> rules,
    List<Formula> goals,
    List<Formula> constraints,
    List<Objective> objectives,
    @Nullable Formula heuristic,
    List<Formula> probes,
    Set<EStructuralFeature> ignored,
    List<EClass> interchangeable,
    @Nullable Path model,
    @Nullable Position orderedLoop) {
  /** Tells whether states are the same if renaming objects turns one into the other. */
  public boolean renames() {
    return orderedLoop == null;
  }

  /** Returns the place of a Java function that may judge a state by the order of its lists. */
  public Optional<Position> orderReader() {
    return formulas()
        .filter(formula -> formula.expr() instanceof Expr.OfModel call && call.readsOrder())
        .filter(formula -> !probes.contains(formula))
        .map(Formula::position)
        .findFirst();
  }

  public ProblemDefinition withOrderedLoop(Position loop) {
    return with(ignored, loop);
  }

  public ProblemDefinition ignoring(Set<EStructuralFeature> features) {
    return with(features, orderedLoop);
  }

  private ProblemDefinition with(Set<EStructuralFeature> features, @Nullable Position loop) {
    return new ProblemDefinition(
        metamodels,
        patterns,
        rules,
        goals,
        constraints,
        objectives,
        heuristic,
        probes,
        features,
        interchangeable,
        model,
        loop);
  }

  /** Returns the goals, constraints, probes, objectives and the heuristic. */
  public Stream<Formula> formulas() {
    return Stream.of(
            goals.stream(),
            constraints.stream(),
            probes.stream(),
            objectives.stream().map(Objective::formula),
            Stream.ofNullable(heuristic))
        .flatMap(formulas -> formulas);
  }
}
