package dev.cairn.cluster.levels;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans as bytes: for each step its rule and its cells. An object's id mostly takes one byte. Plans
 * that start alike have bytes that start alike.
 */
final class Plans {
  private static final int BITS = 7;
  private static final int MORE = 1 << BITS;

  private Plans() {}

  static byte[] extend(byte[] plan, Activation step) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(plan);
    write(step.rule(), bytes);
    for (long cell : step.arguments()) {
      write(cell, bytes);
    }
    return bytes.toByteArray();
  }

  /** Moves the space to the end of the plan, by way of the last state that both have in common. */
  static void moveTo(byte[] plan, Space space) {
    List<Activation> steps = steps(plan, space.problem());
    List<Activation> history = space.history();
    int common = 0;
    while (common < Math.min(steps.size(), history.size())
        && steps.get(common).equals(history.get(common))) {
      common++;
    }
    while (space.history().size() > common) {
      space.undo();
    }
    steps.subList(common, steps.size()).forEach(space::refire);
  }

  private static List<Activation> steps(byte[] plan, ProblemDefinition problem) {
    List<Activation> steps = new ArrayList<>();
    for (ByteBuffer bytes = ByteBuffer.wrap(plan); bytes.hasRemaining(); ) {
      int rule = (int) read(bytes);
      long[] arguments = new long[problem.rules().get(rule).precondition().parameters().size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = read(bytes);
      }
      steps.add(new Activation(rule, arguments));
    }
    return steps;
  }

  private static void write(long number, ByteArrayOutputStream bytes) {
    long rest = number;
    for (; rest >>> BITS != 0; rest >>>= BITS) {
      bytes.write((byte) (rest | MORE));
    }
    bytes.write((byte) rest);
  }

  private static long read(ByteBuffer bytes) {
    long number = 0;
    for (int shift = 0; ; shift += BITS) {
      byte next = bytes.get();
      number |= (long) (next & (MORE - 1)) << shift;
      if ((next & MORE) == 0) {
        return number;
      }
    }
  }
}
