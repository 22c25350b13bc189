package dev.cairn.dse.internal.workspace;

/** Edits one feature with EMF's semantics for opposites and containment. Values are cells. */
public interface FeatureEditor {
  /** Reads a single-valued feature. */
  long get(int object);

  /** Sets a single-valued feature, perhaps to {@link Cells#NONE}. */
  void set(int object, long value);

  void add(int object, long value);

  void remove(int object, long value);

  void unset(int object);
}
