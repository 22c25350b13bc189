package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.analysis.Usage;
import dev.cairn.dse.internal.model.InputNames;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.workspace.EmfWorkspace;
import dev.cairn.dse.internal.workspace.FactWorkspace;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;

/** Opens a problem on a model, in the fastest workspace that can run it. */
public final class Spaces {
  private Spaces() {}

  /** Returns a space that never changes the model, and checks itself if asked to. */
  public static Space open(
      ProblemDefinition problem, Notifier model, NetworkOptions options, boolean selfCheck) {
    return selfCheck ? selfChecking(problem, model, options) : forSearch(problem, model, options);
  }

  /** Returns a space that never changes the model. */
  public static Space forSearch(ProblemDefinition problem, Notifier model) {
    return forSearch(problem, model, NetworkOptions.DEFAULT);
  }

  /** Returns a space that never changes the model, with the given matcher. */
  public static Space forSearch(ProblemDefinition problem, Notifier model, NetworkOptions options) {
    return runsOnFacts(problem)
        ? onFacts(problem, model, options)
        : editing(problem, ModelCopy.of(model).root(), options);
  }

  /** Returns a space on a copy of the model that checks itself at every step, slowly. */
  public static Space selfChecking(ProblemDefinition problem, Notifier model) {
    return selfChecking(problem, model, NetworkOptions.DEFAULT);
  }

  /** Returns a space that checks the given matcher against another at every step. */
  public static Space selfChecking(
      ProblemDefinition problem, Notifier model, NetworkOptions options) {
    Notifier copy = ModelCopy.of(model).root();
    Space space = editing(problem, copy, options);
    space.observeWith(
        new SelfCheck(space, copy, runsOnFacts(problem) ? onFacts(problem, model, options) : null));
    return space;
  }

  /** Returns a space whose steps change the given EMF objects. */
  public static Space editing(ProblemDefinition problem, Notifier model) {
    return editing(problem, model, NetworkOptions.DEFAULT);
  }

  /** Returns a space whose steps change the given EMF objects, with the given matcher. */
  public static Space editing(ProblemDefinition problem, Notifier model, NetworkOptions options) {
    return onObjects(problem, model, options, true);
  }

  /** Like {@link #editing}, for a caller that never compares states: they have no codes. */
  public static Space rewriting(ProblemDefinition problem, Notifier model, NetworkOptions options) {
    return onObjects(problem, model, options, false);
  }

  /**
   * Returns a space on a private copy that is edited between searches. Its steps change the copy,
   * unless the problem {@linkplain #runsOnFacts runs on facts}.
   */
  public static Space followingForSearch(
      ProblemDefinition problem, Notifier copy, NetworkOptions options, InputNames names) {
    return runsOnFacts(problem)
        ? new Space(
            problem,
            new FactWorkspace(copy, true),
            unseenNamings(problem),
            () -> names,
            options,
            true)
        : onObjects(problem, new EmfWorkspace(copy), names, options, true);
  }

  /** Like {@link #editing}, for a private copy that is edited between replays. */
  public static Space followingForReplay(
      ProblemDefinition problem, Notifier copy, InputNames names) {
    return onObjects(problem, new EmfWorkspace(copy), names, NetworkOptions.DEFAULT, true);
  }

  private static Space onObjects(
      ProblemDefinition problem, Notifier model, NetworkOptions options, boolean coded) {
    EmfWorkspace workspace = new EmfWorkspace(model);
    return onObjects(problem, workspace, ObjectNames.of(model), options, coded);
  }

  private static Space onObjects(
      ProblemDefinition problem,
      EmfWorkspace workspace,
      InputNames names,
      NetworkOptions options,
      boolean coded) {
    Space space =
        new Space(problem, workspace, unseenNamings(problem), () -> names, options, coded);
    if (Usage.of(problem).handsObjectsToJava()) {
      // Such code can tell two objects apart that have the same id and facts.
      workspace.beforeIdsAreFreed(space.network()::refreshAll);
    }
    return space;
  }

  private static Space onFacts(ProblemDefinition problem, Notifier model, NetworkOptions options) {
    // Reading the model itself would resolve its proxies, and so change it.
    Notifier copy = ModelCopy.of(model).root();
    return new Space(
        problem,
        new FactWorkspace(copy),
        unseenNamings(problem),
        () -> ObjectNames.of(copy),
        options,
        true);
  }

  /** Tells whether a search needs no EMF objects. */
  public static boolean runsOnFacts(ProblemDefinition problem) {
    Usage usage = Usage.of(problem);
    return problem.rules().stream().allMatch(rule -> rule.effect() instanceof Effect.Declared)
        && !usage.handsObjectsToJava()
        && usage.statements().stream()
            .allMatch(
                statement ->
                    !(statement instanceof Statement.Write write)
                        || FactWorkspace.canEdit(write.feature()));
  }

  /** If all fresh names go straight into ignored features, no state depends on them. */
  private static Set<Statement> unseenNamings(ProblemDefinition problem) {
    Usage usage = Usage.of(problem);
    List<Statement> namings =
        usage.statements().stream()
            .filter(
                statement ->
                    statement instanceof Statement.Assign assign
                        && problem.ignored().contains(assign.feature())
                        && assign.object() instanceof Expr.Slot
                        && assign.value() instanceof Expr.Fresh fresh
                        && fresh.prefix() instanceof Expr.Literal)
            .toList();
    long freshCalls =
        usage.readings().expressions().stream()
            .flatMap(Exprs::walk)
            .filter(Expr.Fresh.class::isInstance)
            .count();
    return freshCalls == namings.size() ? new HashSet<>(namings) : Set.of();
  }
}
