package dev.cairn.matcher.internal.live;

import java.util.function.Supplier;

/** Stands between an engine and a model that several threads edit in transactions. */
public interface Gate {
  /** Reads while no other thread edits. */
  <T> T read(Supplier<T> reader);

  /** Tells whether this thread sees edits that may yet be rolled back. */
  boolean isUncommitted();

  /** Hears that the engine has been closed. */
  void close();
}
