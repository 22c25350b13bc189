package dev.cairn.cluster.shipping;

import dev.cairn.dse.Problem;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.explore.internal.run.Diagnosis;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.Notifier;

/** The problem and the model on one executor, with the spaces that its tasks reuse. Thread-safe. */
public final class Workshop {
  /** A space with what notes its failures. Both register with the matcher, so both are kept. */
  public record Bench(Space space, Diagnosis diagnosis) {}

  private final ProblemDefinition problem;
  private final Notifier model;
  private final UnaryOperator<String> homePaths;
  private final Map<SpaceOptions, Queue<Bench>> idle = new ConcurrentHashMap<>();

  Workshop(Problem problem, Notifier model, UnaryOperator<String> homePaths) {
    this.problem = problem.internal().fittedTo(model);
    this.model = model;
    this.homePaths = homePaths;
  }

  public ProblemDefinition problem() {
    return problem;
  }

  public Notifier model() {
    return model;
  }

  /** Returns a new space, in the input model. */
  public Space open(SpaceOptions options) {
    return Spaces.open(problem, model, options.matcher(), options.selfCheck());
  }

  /**
   * Lends a space, in the state where an earlier task left it. Work that throws, as that of a
   * killed task does, may have stopped in the middle of a step, so its space is not used again.
   */
  public <T> T lend(SpaceOptions options, Function<Bench, T> work) {
    Queue<Bench> benches = idle.computeIfAbsent(options, unused -> new ConcurrentLinkedQueue<>());
    Bench bench = benches.poll();
    if (bench == null) {
      Space space = open(options);
      bench = new Bench(space, new Diagnosis(space));
    }
    T result = work.apply(bench);
    benches.add(bench);
    return result;
  }

  /**
   * Does a task's work. A fault in the user's problem becomes a value, since no retry would help.
   */
  public <T extends Serializable> Attempt<T> attempt(Supplier<T> work) {
    try {
      return new Attempt.Done<>(work.get());
    } catch (InputException fault) {
      Position at = fault.position();
      return new Attempt.BadInput<>(
          homePaths.apply(at.file()),
          at.line(),
          at.column(),
          homePaths.apply(at.sourceLine()),
          homePaths.apply(fault.reason()));
    } catch (SelfCheckException fault) {
      return new Attempt.FailedCheck<>(homePaths.apply(String.valueOf(fault.getMessage())));
    } catch (OutOfMemoryError full) {
      return new Attempt.NoMemory<>();
    }
  }

  /** Returns warnings with the paths that the files have on the driver. */
  public List<String> forDriver(List<String> warnings) {
    return warnings.stream().map(homePaths).toList();
  }

  /** Returns a place with the path that its file has on the driver. */
  public Position forDriver(Position at) {
    return new Position(
        homePaths.apply(at.file()), at.line(), at.column(), homePaths.apply(at.sourceLine()));
  }
}
