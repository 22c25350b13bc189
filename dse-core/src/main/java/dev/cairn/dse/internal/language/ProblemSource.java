package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.model.ModelLock;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.internal.emf.MetamodelFit;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.io.LazyCaches;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/**
 * A compiled problem that can be fitted to a model. Classes of two copies of a metamodel never
 * match, so for a model that has its own copy the problem is compiled again. Thread-safe.
 */
public final class ProblemSource {
  private final CompiledProblem compiled;
  private final @Nullable Function<List<EPackage>, CompiledProblem> compiler;
  private List<EPackage> latestCopies = List.of();
  private CompiledProblem latest;

  /** The compiler, if there is one, prefers the given packages to any others of their nsURIs. */
  public ProblemSource(
      CompiledProblem compiled, @Nullable Function<List<EPackage>, CompiledProblem> compiler) {
    this.compiled = compiled;
    this.compiler = compiler;
    latest = shareable(compiled);
  }

  public @Nullable Function<List<EPackage>, CompiledProblem> compiler() {
    return compiler;
  }

  public CompiledProblem compiled() {
    return compiled;
  }

  /** Returns the patterns, which can be fitted to a model just as the problem can. */
  public Patterns patterns() {
    return Patterns.internalOf(
        compiled.patterns(), compiler == null ? null : compiler.andThen(CompiledProblem::patterns));
  }

  /**
   * Returns the problem over the model's own classes, for a job that uses its rules and goals.
   * Refuses a model in whose files those would read a flawed part.
   */
  public ProblemDefinition fittedTo(Notifier model) {
    CompiledProblem fitted = compiledFor(model);
    fitted.patterns().requireRunnableOn(model);
    Flaws.requireNoneRead(
        new Scope(model).resources(), () -> CountedFeatures.of(fitted.definition()));
    return fitted.definition();
  }

  /** Returns the problem over the model's own classes, or refuses a model of another metamodel. */
  public synchronized CompiledProblem compiledFor(Notifier model) {
    MetamodelFit fit =
        ModelLock.read(model, () -> MetamodelFit.of(model, compiled.definition().metamodels()));
    if (compiler == null || fit.copies().isEmpty()) {
      fit.require();
      return compiled;
    }
    if (!fit.copies().equals(latestCopies)) {
      latest = shareable(compiler.apply(fit.copies()));
      latestCopies = fit.copies();
    }
    return latest;
  }

  private static CompiledProblem shareable(CompiledProblem problem) {
    problem.definition().metamodels().forEach(LazyCaches::fillAll);
    return problem;
  }
}
