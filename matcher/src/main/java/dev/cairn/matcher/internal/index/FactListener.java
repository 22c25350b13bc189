package dev.cairn.matcher.internal.index;

/** Hears of every change to a {@link FactStore} at once, after it is made. */
public interface FactListener {
  /** The sign is 1 for an object that entered the model, and -1 for one that left. */
  void objectChanged(int object, ClassFacts type, int sign);

  /** The sign is 1 for a value, or one more copy of it, that was added, and -1 for one removed. */
  void valueChanged(FeatureFacts feature, int object, long value, int sign);
}
