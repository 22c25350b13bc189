package dev.cairn.dse.internal.live;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.language.ProblemSource;
import dev.cairn.dse.internal.mirror.Mirror;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.BoundReplay;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.Replayer;
import dev.cairn.dse.internal.replay.WorkingCopy;
import dev.cairn.dse.internal.replay.WriteAccess;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.undo.RecordingCommand;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * A problem on a live model, with spaces that last from one search to the next.
 *
 * <p>A thread that has the model's domain locked never waits for the spaces, so a search holds up
 * no writer, and the two locks cannot deadlock.
 */
public final class StandingModel implements WorkingCopy {
  private final ProblemSource source;
  private final Notifier model;
  private final ReentrantLock spacesLock = new ReentrantLock();

  /** Its journal is guarded as the model is; its copies, as the spaces are. */
  private volatile @Nullable Mirror mirror;

  private volatile @Nullable StandingSpaces spaces;
  private volatile boolean closed;

  private StandingModel(ProblemSource source, Notifier model) {
    this.source = source;
    this.model = model;
  }

  /** Copies the model and fills the matchers, so that even the first search finds that done. */
  public static StandingModel open(ProblemSource source, Notifier model, NetworkOptions options) {
    StandingModel standing = new StandingModel(source, model);
    boolean isOpen = false;
    try {
      isOpen =
          standing.search(
              options,
              (problem, input) -> {
                requireNonNull(standing.spaces).fillMatchers();
                return true;
              });
      return standing;
    } finally {
      if (!isOpen) {
        standing.close();
      }
    }
  }

  /** Catches up with the model, and then runs a search that does not look at it. */
  public <T> T search(
      NetworkOptions options, BiFunction<ProblemDefinition, SearchInput, T> search) {
    if (spacesLock.isHeldByCurrentThread()) {
      throw new IllegalStateException("A planner cannot be used by a listener of its own search");
    }
    boolean isSound = false;
    try {
      ProblemDefinition problem = Domain.read(model, () -> lockAndCatchUp(options));
      while (problem == null) {
        awaitOtherSearch();
        problem = Domain.read(model, () -> lockAndCatchUp(options));
      }
      StandingSpaces current = spaces;
      if (current == null) {
        current = new StandingSpaces(problem, options, model, requireNonNull(mirror), this);
        spaces = current;
      }
      int stops = Stoppable.stops();
      T result =
          search.apply(
              problem, requireNonNull(mirror).hasSameFiles() ? current : current.snapshot());
      isSound = Stoppable.stops() == stops && !current.hasMetFullHeap();
      return result;
    } finally {
      if (spacesLock.isHeldByCurrentThread()) {
        release(isSound);
      }
    }
  }

  /** Takes all adapters off the model. A search that is under way goes on. */
  public void close() {
    Domain.visit(
        model,
        () -> {
          closed = true;
          Mirror last = mirror;
          if (last != null) {
            last.close();
          }
          if (spacesLock.tryLock()) {
            release(false);
          }
        });
  }

  @Override
  public boolean follows(Notifier other) {
    return other == model;
  }

  @Override
  public boolean rehearse(List<Step> steps, Origin origin) {
    return withSpaces(
            current -> {
              replay(current, origin).takeAll(steps);
              return true;
            })
        != null;
  }

  @Override
  public @Nullable List<Edit> apply(List<Step> steps, Origin origin) {
    List<Edit> edits = withSpaces(current -> carryOver(steps, origin, current));
    if (edits != null) {
      try {
        // The model's own adapters may have answered the steps with edits.
        if (!requireConstraints()) {
          try (BoundReplay check = BoundReplay.onModel(source.fittedTo(model), model, origin)) {
            check.requireConstraints();
          }
        }
      } catch (RuntimeException failure) {
        RecordingCommand.reverse(model, edits);
        throw failure instanceof PlanException
            ? new PlanException(
                steps.size(), "after the edits of the model's adapters, " + failure.getMessage())
            : failure;
      }
    }
    return edits;
  }

  @Override
  public @Nullable List<Edit> reverse(List<Edit> edits) {
    Mirror current = mirror;
    return closed || current == null || current.journal().hasGivenUp()
        ? null
        : current.journal().takeBack(edits);
  }

  @Override
  public boolean requireConstraints() {
    return withSpaces(
            current -> {
              Replayer.requireConstraints(current.forReplay(current.problem));
              return true;
            })
        != null;
  }

  @SuppressWarnings("LockNotBeforeTry") // Nothing is done with the lock held.
  private void awaitOtherSearch() {
    spacesLock.lock();
    spacesLock.unlock();
  }

  /** Returns null, with no lock taken, if another thread is searching. */
  private @Nullable ProblemDefinition lockAndCatchUp(NetworkOptions options) {
    if (closed) {
      throw new IllegalStateException(
          "This planner is closed; make a new one with Explorer.follow");
    } else if (!spacesLock.tryLock()) {
      return null;
    }
    ProblemDefinition problem = source.fittedTo(model);
    StandingSpaces current = spaces;
    if (current == null
        || current.problem != problem
        || !current.options.equals(options)
        || !current.catchUp()) {
      spaces = null;
      Mirror old = mirror;
      mirror = null;
      if (old != null) {
        old.close();
      }
      mirror = new Mirror(model);
    }
    return problem;
  }

  private <T> @Nullable T withSpaces(Function<StandingSpaces, @Nullable T> work) {
    if (closed || spacesLock.isHeldByCurrentThread() || !spacesLock.tryLock()) {
      return null;
    }
    boolean isSound = false;
    try {
      StandingSpaces current = spaces;
      if (current == null || !current.catchUp()) {
        return null;
      }
      T result = work.apply(current);
      isSound = true;
      return result;
    } catch (PlanException refusal) {
      isSound = true;
      throw refusal;
    } finally {
      release(isSound);
    }
  }

  /** Spaces that may have been left in the middle of a step are not used again. */
  private void release(boolean isSound) {
    if (!isSound || closed) {
      spaces = null;
    }
    if (closed) {
      mirror = null;
    }
    spacesLock.unlock();
  }

  /** Takes each step on the copy, and then makes its edits in the model. */
  private @Nullable List<Edit> carryOver(List<Step> steps, Origin origin, StandingSpaces current) {
    BoundReplay replay = replay(current, origin);
    Predicate<List<Edit>> carrier = current.replayCopy.carrierToModel();
    return requireNonNull(mirror)
        .journal()
        .attempt(
            () -> {
              for (int i = 0; i < steps.size(); i++) {
                if (!carrier.test(replay.take(steps.get(i), i + 1))) {
                  return false;
                }
              }
              return true;
            });
  }

  private BoundReplay replay(StandingSpaces current, Origin origin) {
    return new BoundReplay(
        current.forReplay(current.problem),
        origin,
        current.replayCopy::copyOf,
        WriteAccess.of(model, current.replayCopy::originalOf));
  }
}
