package dev.cairn.dse;

import dev.cairn.dse.internal.language.ProblemSource;
import dev.cairn.dse.internal.live.Snapshot;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.replay.Outcome;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.ModelFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Rules, goals and constraints, checked and ready to explore any number of models. Immutable and
 * thread-safe. A fault in a file is reported as an {@link InputException} with its place.
 */
public final class Problem {
  private final ProblemSource source;
  private final Metamodels metamodels;

  Problem(ProblemSource source, Metamodels metamodels) {
    this.source = source;
    this.metamodels = metamodels;
  }

  /** Reads a problem file. */
  public static Problem load(Path file) {
    return loader().load(file);
  }

  /** Returns a loader, for when params, metamodels or Java classes must be given. */
  public static ProblemLoader loader() {
    return new ProblemLoader();
  }

  /** Starts a problem whose actions are written in Java. */
  public static ProblemBuilder builder(Patterns patterns) {
    return new ProblemBuilder(patterns);
  }

  /** Starts a problem that has all that this one has, to add Java functions or actions to it. */
  public ProblemBuilder toBuilder() {
    return new ProblemBuilder(source.compiled(), source.compiler());
  }

  /** Returns the file that the problem's {@code model} declaration names. */
  public Optional<Path> modelFile() {
    return Optional.ofNullable(source.compiled().definition().model());
  }

  /** Returns the files read for this problem so far: its own, those it includes, and metamodels. */
  public List<Path> files() {
    return Stream.concat(source.compiled().patterns().files().stream(), metamodels.files().stream())
        .toList();
  }

  /** Reads a model file with the problem's metamodels. */
  public Resource loadModel(Path file) {
    return fitted(ModelFiles.load(file, metamodels));
  }

  /** Like {@link #loadModel}, and keeps each object's line, so that violations can name it. */
  public Resource loadModelWithLines(Path file) {
    return fitted(ModelFiles.loadWithLines(file, metamodels));
  }

  private Resource fitted(Resource model) {
    source.compiledFor(model);
    return model;
  }

  /** Returns the problem's patterns, those of its rules included, for a {@link QueryEngine}. */
  public Patterns patterns() {
    return source.patterns();
  }

  /**
   * Checks steps one by one on a copy of a model: an object with its contents, a resource or a
   * resource set. Only the rules, arguments and waves of the steps are read.
   *
   * @return the plan, with its cost and its changes on this model
   * @throws PlanException if a step is not enabled, a constraint breaks, a goal stays unmet, or a
   *     wave is not proved safe in every order
   */
  public Plan replay(List<Step> steps, Notifier model) {
    return replay(steps, model, MatcherBackend.RETE);
  }

  /** Like {@link #replay(List, Notifier)}, with the given back end. */
  public Plan replay(List<Step> steps, Notifier model, MatcherBackend backend) {
    Snapshot snapshot = Snapshot.of(model);
    Outcome outcome =
        Replayer.replay(
            source.fittedTo(snapshot.root()),
            steps,
            ModelCopy.of(snapshot.root()).root(),
            NetworkOptions.DEFAULT.with(backend));
    return Plan.internalOf(this, outcome, snapshot.originOf(outcome.steps()));
  }

  /**
   * Returns Cairn's own form of the problem. Not part of the API: it may change in any release.
   *
   * @hidden
   */
  public ProblemSource internal() {
    return source;
  }
}
