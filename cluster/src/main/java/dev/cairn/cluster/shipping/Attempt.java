package dev.cairn.cluster.shipping;

import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.Serializable;

/** The result of a task, or the failure that the driver is to raise as if it were its own. */
public sealed interface Attempt<T extends Serializable> extends Serializable {
  /** Returns the result, or throws the failure. */
  T get();

  /** A task that did its work. */
  record Done<T extends Serializable>(T get) implements Attempt<T> {}

  /** An action or a formula failed. */
  record BadInput<T extends Serializable>(
      String file, int line, int column, String sourceLine, String reason) implements Attempt<T> {
    @Override
    public T get() {
      throw new InputException(new Position(file, line, column, sourceLine), reason);
    }
  }

  /** The self-check found a difference. */
  record FailedCheck<T extends Serializable>(String message) implements Attempt<T> {
    @Override
    public T get() {
      throw new SelfCheckException(message);
    }
  }

  /** The executor's heap was full. */
  record NoMemory<T extends Serializable>() implements Attempt<T> {
    @Override
    public T get() {
      throw new OutOfMemoryError("on an executor");
    }
  }
}
