package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.WorkingCopy;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A model that stands still for a run. If other threads may write to the caller's model, this is
 * one copy, made while they wait; otherwise it is that model itself. Thread-safe.
 */
public final class Snapshot implements SearchInput {
  private final Notifier model;
  private final Notifier root;
  private final Function<Notifier, @Nullable Notifier> originals;
  private final @Nullable WorkingCopy workingCopy;
  private @Nullable ObjectNames names;

  /** The function gives what an object below the root stands for in the model. */
  Snapshot(
      Notifier model,
      Notifier root,
      Function<Notifier, @Nullable Notifier> originals,
      @Nullable WorkingCopy workingCopy) {
    this.model = model;
    this.root = root;
    this.originals = originals;
    this.workingCopy = workingCopy;
  }

  public static Snapshot of(Notifier model) {
    Domain domain = Domain.of(model);
    if (domain == null) {
      return new Snapshot(model, model, same -> same, null);
    }
    ModelCopy copy = domain.read(() -> ModelCopy.of(model));
    return new Snapshot(model, copy.root(), copy::originalOf, null);
  }

  /** Returns what to read in place of the caller's model. */
  public Notifier root() {
    return root;
  }

  @Override
  public Space forSearch(ProblemDefinition problem, NetworkOptions options, boolean selfCheck) {
    return Spaces.open(problem, root, options, selfCheck);
  }

  @Override
  public Space forReplay(ProblemDefinition problem) {
    return Spaces.editing(problem, ModelCopy.of(root).root());
  }

  @Override
  public boolean reusesSpaces() {
    return false;
  }

  @Override
  public Space forExplanation(ProblemDefinition problem, NetworkOptions options) {
    return Spaces.forSearch(problem, root, options);
  }

  @Override
  public Snapshot snapshot() {
    return this;
  }

  @Override
  public synchronized Origin originOf(List<Step> steps) {
    if (names == null) {
      names = ObjectNames.of(root);
    }
    ObjectNames known = names;
    return Origin.of(
            steps,
            model,
            name -> {
              EObject object = known.find(name);
              return object == null ? null : (EObject) originals.apply(object);
            })
        .with(workingCopy);
  }
}
