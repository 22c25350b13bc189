package dev.cairn.matcher.internal.runtime;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Runs a {@link Program} on one row at a time. */
public final class ProgramRunner {
  private record Step(
      Evaluator function,
      int[] inputs,
      int firstInput,
      int lastInput,
      long[] arguments,
      int result,
      boolean tests,
      boolean nullable) {
    long valueIn(long[] frame) {
      if (function instanceof Probe probe) {
        return probe.read(frame[firstInput], frame[lastInput]);
      }
      for (int i = 0; i < inputs.length; i++) {
        arguments[i] = frame[inputs[i]];
      }
      return function.evaluate(arguments);
    }
  }

  private final long[] frame;
  private final Step[] steps;
  private final int[] outputSlots;
  private final long[] output;

  /** Prepares a program of the named pattern, with the given way to answer its questions. */
  public ProgramRunner(
      Program program, String pattern, Catalog catalog, Function<Atom.Derive, Evaluator> answers) {
    frame =
        Frames.withConstants(program.frameSize(), program.constants(), catalog.store().values());
    Set<Integer> set = new HashSet<>(program.constants().keySet());
    set.addAll(Ints.upTo(program.givenSlots()));
    steps = new Step[program.steps().size()];
    for (int i = 0; i < steps.length; i++) {
      Atom.Derive step = program.steps().get(i);
      Evaluator function =
          step.operation() instanceof Question
              ? answers.apply(step)
              : pure(step.operation(), pattern, catalog);
      int[] inputs = Ints.toArray(step.inputs());
      steps[i] =
          new Step(
              function,
              inputs,
              inputs.length == 0 ? 0 : inputs[0],
              inputs.length == 0 ? 0 : inputs[inputs.length - 1],
              new long[inputs.length],
              step.result(),
              !set.add(step.result()),
              step.nullable());
    }
    outputSlots = Ints.toArray(program.outputs());
    output = new long[outputSlots.length];
  }

  /** Returns the frame, into whose first slots the caller puts a row. */
  public long[] frame() {
    return frame;
  }

  /** Tells whether the row in the frame passes all steps. */
  public boolean run() {
    return run(0, steps.length);
  }

  /** Runs the steps from the start up to the end, after those before them. */
  public boolean run(int start, int end) {
    for (int i = start; i < end; i++) {
      Step step = steps[i];
      long value = step.valueIn(frame);
      if (step.tests()
          ? value != frame[step.result()]
          : (value == Cells.NONE && !step.nullable())) {
        return false;
      }
      frame[step.result()] = value;
    }
    return true;
  }

  /** Returns the results of a run that passed, in an array that the next call overwrites. */
  public long[] output() {
    for (int i = 0; i < output.length; i++) {
      output[i] = frame[outputSlots[i]];
    }
    return output;
  }

  /** Compiles an operation of the named pattern that is no question. */
  public static Evaluator pure(Operation operation, String pattern, Catalog catalog) {
    if (operation instanceof Operation.Computation computation) {
      Evaluator expression = catalog.compile(computation.expr(), "pattern '" + pattern + "'");
      return arguments -> {
        try {
          return expression.evaluate(arguments);
        } catch (TooLargeException tooLarge) {
          throw catalog.overflow(
              Position.of("pattern '" + pattern + "'"),
              tooLarge.getMessage() + "; bound the operands");
        } catch (UndefinedValueException failure) {
          catalog.warn(pattern, failure);
          return Cells.NONE;
        }
      };
    }
    return Probe.onCells(operation instanceof Operation.Copy ? Probe.Kind.COPY : Probe.Kind.DIFFER);
  }
}
